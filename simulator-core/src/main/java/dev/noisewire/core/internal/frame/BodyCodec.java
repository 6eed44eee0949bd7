package dev.noisewire.core.internal.frame;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.codec.Received;
import dev.noisewire.core.internal.codec.Reliabilities;
import dev.noisewire.core.internal.codec.Verdicts;
import dev.noisewire.core.internal.stage.Stage;

/** Turns a frame's data into its body and back. The body stays in the caller's array, which needs {@link Bits#SLACK} after it. Not thread-safe. */
public final class BodyCodec {
    private final Stage.Coder coder;
    private final FrameData data;
    private byte[] unscrambled = {};

    public BodyCodec(LinkSettings link) {
        coder = Stage.of(link).start();
        data = new FrameData(link);
    }

    /** Returns the buffer that is encoded from and decoded into. Resize it before each frame. */
    public FrameData data() {
        return data;
    }

    /** See {@link Stage.Coder#between}. */
    public byte[] between() {
        return coder.between();
    }

    public void encode(int sequence, boolean scrambled, byte[] wire, int start) {
        data.seal(sequence);
        coder.encode(data.bytes(), data.size().coded(), wire, start);
        if (scrambled) {
            Scrambler.apply(wire, start, wire, start, data.size().bodyBytes(), sequence);
        }
    }

    /** Leaves the wire as it is. */
    public Verdicts decode(int sequence, boolean scrambled, byte[] wire, int start, Reliabilities reliabilities) {
        FrameSize size = data.size();
        if (!scrambled) {
            return coder.decode(new Received(wire, start, reliabilities), size.coded(), data.bytes());
        }
        unscrambled = Bits.withRoom(unscrambled, size.bodyBytes());
        Scrambler.apply(wire, start, unscrambled, 0, size.bodyBytes(), sequence);
        return coder.decode(new Received(unscrambled, 0, reliabilities), size.coded(), data.bytes());
    }
}
