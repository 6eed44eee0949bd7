package dev.noisewire.web.internal.lab;

import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.internal.IoErrors;
import dev.noisewire.experiment.internal.files.Json;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketCloseStatus;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One tab's WebSocket. Its requests run one at a time on a thread of its own, and all its work ends with it. */
final class Tab extends SimpleChannelInboundHandler<WebSocketFrame> {
    private static final int MAX_WAITING = 64;

    private final Page page;
    private final Semaphore tabs;
    private final ScheduledExecutorService worker =
            Executors.newSingleThreadScheduledExecutor(new DefaultThreadFactory("noisewire-tab", true));
    private final AtomicInteger waiting = new AtomicInteger();
    private final LinkView link;
    private final FramesView frames;
    private final ExperimentView experiment;
    private final Optional<String> outside;
    private boolean admitted;

    /** {@code outside} is the host by which other machines reach the lab, if they can. */
    Tab(Channel channel, Semaphore tabs, Semaphore experiments, Optional<String> outside) {
        super(WebSocketFrame.class);
        this.outside = outside;
        page = new Page(channel);
        this.tabs = tabs;
        link = new LinkView(page, worker);
        frames = new FramesView(page);
        experiment = new ExperimentView(page, worker, experiments);
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext ctx, Object event) {
        if (event instanceof WebSocketServerProtocolHandler.HandshakeComplete) {
            admitted = tabs.tryAcquire();
            if (admitted) {
                page.send("host", "host", outside.orElse(null));
                page.send("examples", "examples", ExperimentView.examples());
            } else {
                hangUp(ctx, "too many tabs are open");
            }
        }
    }

    @Override
    protected void channelRead0(ChannelHandlerContext ctx, WebSocketFrame frame) {
        if (!admitted
                || waiting.incrementAndGet() > MAX_WAITING
                || ctx.channel().bytesBeforeWritable() > 1 << 25) {
            hangUp(ctx, "too many requests");
            return;
        }
        byte[] bytes = ByteBufUtil.getBytes(frame.content());
        boolean isPicture = frame instanceof BinaryWebSocketFrame;
        worker.execute(() -> {
            waiting.decrementAndGet();
            if (isPicture) {
                link.setPicture(bytes);
            } else if (ctx.channel().isActive()) {
                handle(bytes);
            }
        });
    }

    private void handle(byte[] message) {
        String view = "";
        try {
            Map<String, @Nullable Object> request =
                    Json.map(Json.read(new ByteArrayInputStream(message), Lab.MAX_MESSAGE_BYTES));
            view = Page.text(request, "type").replaceFirst("-.*", "");
            switch (Page.text(request, "type")) {
                case "codeword" -> CodewordView.explain(request, page);
                case "codeword-crc" -> CodewordView.divide(request, page);
                case "frames" -> frames.answer(request);
                case "link" -> link.start(request);
                case "link-pause" -> link.pause();
                case "experiment-check" -> experiment.check(Page.text(request, "text"));
                case "experiment-run" -> experiment.run(Page.text(request, "text"));
                case "experiment-plot" -> experiment.plot(Page.text(request, "column"));
                case "experiment-width" -> experiment.fit(Page.whole(request, "width", 0, Integer.MAX_VALUE));
                case "experiment-stop" -> experiment.stop();
                default -> throw new ConfigException("unknown request");
            }
        } catch (IOException | RuntimeException e) {
            page.send(view + "-error", "message", IoErrors.reason(e));
        }
    }

    private static void hangUp(ChannelHandlerContext ctx, String why) {
        ctx.writeAndFlush(new CloseWebSocketFrame(WebSocketCloseStatus.TRY_AGAIN_LATER, why));
        ctx.close();
    }

    @Override
    public void channelInactive(ChannelHandlerContext ctx) {
        if (admitted) {
            worker.execute(() -> {
                link.pause();
                frames.close();
                experiment.stop();
                tabs.release();
            });
        }
        worker.shutdown();
    }

    /** The tab closed abruptly or sent too much. Neither is worth a message to whoever started the lab. */
    @Override
    public void exceptionCaught(ChannelHandlerContext ctx, Throwable cause) {
        ctx.close();
    }
}
