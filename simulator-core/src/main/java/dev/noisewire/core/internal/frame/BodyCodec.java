package dev.noisewire.core.internal.frame;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.codec.BlockCodec;
import dev.noisewire.core.internal.codec.Verdicts;
import dev.noisewire.core.internal.codec.soft.Reliabilities;
import dev.noisewire.core.internal.codec.soft.SoftCodec;
import dev.noisewire.core.internal.interleaver.Interleaver;
import org.jspecify.annotations.Nullable;

/**
 * Turns a frame's data into its body and back. The body stays in the caller's array, which needs {@link Bits#SLACK} after it. Not
 * thread-safe.
 */
public final class BodyCodec {
    private final BlockCodec codec;
    private final @Nullable SoftCodec soft;
    private final int n;
    private final int depth;
    private final @Nullable Interleaver interleaver;
    private final FrameData data;
    private byte[] unscrambled = {};
    private byte[] codewords = {};

    public BodyCodec(LinkSettings link) {
        codec = BlockCodec.of(link.code(), link.decoder());
        depth = link.interleave();
        n = link.code().n();
        soft = link.softDecoder()
                .map(decoder -> new SoftCodec(link.code(), decoder))
                .orElse(null);
        interleaver = depth == 1 || n == 1
                ? null
                : new Interleaver(depth, n, link.code().symbolBits());
        data = new FrameData(link);
    }

    /** Returns what is encoded, or what was decoded. Its size says how large the next frame is. */
    public FrameData data() {
        return data;
    }

    public void encode(FrameHeader header, byte[] wire, int start) {
        FrameSize size = data.size();
        data.seal(header.sequence());
        if (interleaver == null) {
            codec.encode(data.bytes(), wire, start, size.blocks() * depth);
        } else {
            codewords = Bits.withRoom(codewords, size.bodyBytes());
            codec.encode(data.bytes(), codewords, 0, size.blocks() * depth);
            interleaver.interleave(codewords, wire, start, size.blocks());
        }
        if (header.scrambled()) {
            Scrambler.apply(wire, start, wire, start, size.bodyBytes(), header.sequence());
        }
    }

    /**
     * Leaves the wire as it is.
     *
     * @param reliabilities for a soft decoder: one for each bit of the body, in the order sent, from {@code first} on
     */
    public Verdicts decode(FrameHeader header, byte[] wire, int start, float[] reliabilities, int first) {
        FrameSize size = data.size();
        byte[] coded = wire;
        int index = start;
        if (header.scrambled()) {
            unscrambled = Bits.withRoom(unscrambled, size.bodyBytes());
            Scrambler.apply(coded, index, unscrambled, 0, size.bodyBytes(), header.sequence());
            coded = unscrambled;
            index = 0;
        }
        if (interleaver != null) {
            codewords = Bits.withRoom(codewords, size.bodyBytes());
            interleaver.deinterleave(coded, index, codewords, size.blocks());
            coded = codewords;
            index = 0;
        }
        return soft == null
                ? codec.decode(coded, index, data.bytes(), size.codewords())
                : soft.decode(coded, index, deinterleaved(reliabilities, first), data.bytes(), size.codewords());
    }

    private Reliabilities deinterleaved(float[] onWire, int start) {
        return (codeword, to) -> {
            int first = start + codeword / depth * depth * n + codeword % depth;
            for (int position = 0; position < n; position++) {
                to[position] = onWire[first + position * depth];
            }
        };
    }
}
