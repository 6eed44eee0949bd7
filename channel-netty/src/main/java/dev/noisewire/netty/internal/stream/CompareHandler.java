package dev.noisewire.netty.internal.stream;

import dev.noisewire.core.internal.compare.Comparer;
import dev.noisewire.netty.internal.DamagedException;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import java.util.function.Supplier;

/** The end of a pipeline that is a bit error rate tester. It passes nothing on. Any thread may look at it or end it. */
public final class CompareHandler extends SimpleChannelInboundHandler<ByteBuf> {
    private final Comparer comparer;
    private final Runnable afterEachRead;
    private final byte[] bytes = new byte[1 << 16];
    private boolean finished;

    /** The listener runs under this handler's lock, which guards the comparer and its counts. */
    public CompareHandler(Comparer comparer, Runnable afterEachRead) {
        this.comparer = comparer;
        this.afterEachRead = afterEachRead;
    }

    @Override
    protected synchronized void channelRead0(ChannelHandlerContext ctx, ByteBuf arrived) throws DamagedException {
        while (arrived.isReadable() && !finished) {
            int length = Math.min(bytes.length, arrived.readableBytes());
            arrived.readBytes(bytes, 0, length);
            comparer.accept(bytes, length);
            afterEachRead.run();
            if (comparer.isHopeless()) {
                throw new DamagedException("nothing matches");
            }
        }
    }

    /** Reads the counts between two reads of the stream. */
    public synchronized <T> T look(Supplier<T> reader) {
        return reader.get();
    }

    /** Settles the counts, and ignores what comes later. Returns false if that was done already. */
    public synchronized boolean finish(boolean whole) {
        if (finished) {
            return false;
        }
        finished = true;
        comparer.finish(whole);
        afterEachRead.run();
        return true;
    }
}
