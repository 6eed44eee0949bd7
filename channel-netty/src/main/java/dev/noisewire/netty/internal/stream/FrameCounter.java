package dev.noisewire.netty.internal.stream;

import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.LiveCounts;
import dev.noisewire.netty.ReceivedFrame;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.util.function.ToIntFunction;

/** Counts what a receiver can know of the frames that pass: its verdicts, and which it accepted. */
final class FrameCounter extends ChannelInboundHandlerAdapter {
    private final LiveCounts counts;
    private boolean foundAny;

    FrameCounter(LiveCounts counts) {
        this.counts = counts;
    }

    static void addVerdicts(LiveCounts counts, int codewords, ToIntFunction<Verdict> count) {
        counts.add(Count.CODEWORDS, codewords);
        counts.add(Count.CLEAN, count.applyAsInt(Verdict.CLEAN));
        counts.add(Count.CORRECTED, count.applyAsInt(Verdict.CORRECTED));
        counts.add(Count.UNCORRECTABLE, count.applyAsInt(Verdict.UNCORRECTABLE));
    }

    boolean foundAny() {
        return foundAny;
    }

    @Override
    public void channelRead(ChannelHandlerContext ctx, Object msg) {
        ReceivedFrame frame = (ReceivedFrame) msg;
        foundAny = true;
        if (frame.codewords() > 0 || (!frame.isAccepted() && !frame.isLast())) {
            addVerdicts(counts, frame.codewords(), frame::count);
            counts.add(frame.isAccepted() ? Count.FRAMES_INTACT : Count.FRAMES_REJECTED, 1);
        }
        ctx.fireChannelRead(frame);
    }
}
