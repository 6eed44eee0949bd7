package dev.noisewire.netty.internal;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.crc.FrameCheck;
import dev.noisewire.core.internal.frame.FrameType;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.LiveCounts;
import dev.noisewire.netty.ReceivedFrame;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;

/** Counts the decoder's verdicts, and the frames that were accepted, rejected or lost. */
public final class FrameCounter extends ChannelInboundHandlerAdapter {
    private final LiveCounts counts;
    private final LiveCounts.VerdictCounter verdicts;

    private final int checksumBits;
    private long highest = -1;

    public FrameCounter(LinkSettings link, LiveCounts counts) {
        this.counts = counts;
        verdicts = counts.verdictsOf(link);
        checksumBits = FrameCheck.width(link);
    }

    @Override
    public void channelRead(ChannelHandlerContext ctx, Object msg) {
        if (msg instanceof ReceivedFrame frame) {
            if (frame.codewords() > 0 || (!frame.isAccepted() && !frame.isLast())) {
                int dataBits = frame.content().readableBytes() * Byte.SIZE + checksumBits;
                verdicts.add(frame.codewords(), dataBits, frame.count(Verdict.UNCORRECTABLE), frame::correctedBy);
                counts.add(frame.isAccepted() ? Count.FRAMES_INTACT : Count.FRAMES_REJECTED, 1);
            }
            if (frame.type() == FrameType.DATA) {
                follow(frame);
            }
        }
        ctx.fireChannelRead(msg);
    }

    /** A gap after the highest sequence number so far is a loss. A lower number may be a repeat. */
    private void follow(ReceivedFrame frame) {
        if (frame.sequence() > highest + 1) {
            counts.add(Count.FRAMES_LOST, frame.sequence() - highest - 1);
        }
        highest = frame.isLast() ? -1 : Math.max(highest, frame.sequence());
    }
}
