package dev.noisewire.web.internal.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noisewire.core.internal.Resources;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.util.NetUtil;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Checks a request's host and origin, and serves the lab's files. Only listed names are served, so no path can escape.
 */
final class Pages extends SimpleChannelInboundHandler<FullHttpRequest> {
    static final String SOCKET = "/socket";

    private static final Set<String> FILES = Set.of(
            "index.html",
            "lab.css",
            "icon.svg",
            "lab.js",
            "dom.js",
            "address.js",
            "sheet.js",
            "socket.js",
            "codeword.js",
            "word.js",
            "division.js",
            "frames.css",
            "frames.js",
            "run.js",
            "ladder.js",
            "windows.js",
            "commentary.js",
            "link.js",
            "picture.js",
            "experiment.js");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");
    private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");

    private final String ownHost;
    private final boolean loopback;

    Pages(String ownHost, boolean loopback) {
        super(FullHttpRequest.class);
        this.ownHost = ownHost;
        this.loopback = loopback;
    }

    @Override
    protected void channelRead0(ChannelHandlerContext ctx, FullHttpRequest request) {
        String host = request.headers().get(HttpHeaderNames.HOST, "");
        String origin = request.headers().get(HttpHeaderNames.ORIGIN, "http://" + host);
        String path = request.uri().replaceFirst("\\?.*", "");
        String file = path.equals("/") ? "index.html" : path.replaceFirst("^/", "");
        if (request.decoderResult().isFailure()) {
            refuse(ctx, HttpResponseStatus.BAD_REQUEST, "This is not HTTP.");
        } else if (!isOwn(host.replaceFirst(":\\d+$", "").toLowerCase(Locale.ROOT))
                || !origin.equalsIgnoreCase("http://" + host)) {
            refuse(
                    ctx,
                    HttpResponseStatus.FORBIDDEN,
                    "The lab answers only its own page, at the address that it printed.");
        } else if (!request.method().equals(HttpMethod.GET) && !request.method().equals(HttpMethod.HEAD)) {
            refuse(ctx, HttpResponseStatus.METHOD_NOT_ALLOWED, "The lab takes only GET.");
        } else if (request.uri().equals(SOCKET)) {
            ctx.fireChannelRead(request.retain());
        } else if (FILES.contains(file)) {
            respond(
                    ctx,
                    HttpResponseStatus.OK,
                    TYPES.getOrDefault(file.replaceFirst(".*\\.", ""), ""),
                    Resources.bytes(Pages.class, file));
        } else {
            refuse(ctx, HttpResponseStatus.NOT_FOUND, "The lab is at /.");
        }
    }

    /** Guards against DNS rebinding, in which a hostile site points its own name at this address. */
    private boolean isOwn(String name) {
        return LOOPBACK.contains(name)
                || name.equalsIgnoreCase(ownHost)
                || (!loopback && (NetUtil.isValidIpV4Address(name) || NetUtil.isValidIpV6Address(name)));
    }

    private static void refuse(ChannelHandlerContext ctx, HttpResponseStatus status, String why) {
        respond(ctx, status, "text/plain", (why + "\n").getBytes(UTF_8));
    }

    private static void respond(ChannelHandlerContext ctx, HttpResponseStatus status, String type, byte[] body) {
        FullHttpResponse response =
                new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, status, Unpooled.wrappedBuffer(body));
        response.headers()
                .set(HttpHeaderNames.CONTENT_TYPE, type + "; charset=utf-8")
                .setInt(HttpHeaderNames.CONTENT_LENGTH, body.length)
                .set(HttpHeaderNames.CONNECTION, HttpHeaderValues.CLOSE)
                .set(HttpHeaderNames.CACHE_CONTROL, HttpHeaderValues.NO_CACHE)
                .set(HttpHeaderNames.CONTENT_SECURITY_POLICY, "default-src 'self'; frame-ancestors 'none'")
                .set("x-content-type-options", "nosniff");
        ctx.writeAndFlush(response).addListener(ChannelFutureListener.CLOSE);
    }
}
