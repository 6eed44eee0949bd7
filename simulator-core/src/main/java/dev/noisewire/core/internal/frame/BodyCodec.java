package dev.noisewire.core.internal.frame;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.codec.BlockCodec;
import dev.noisewire.core.internal.codec.Verdicts;
import dev.noisewire.core.internal.codec.soft.Reliabilities;
import dev.noisewire.core.internal.codec.soft.SoftCodec;
import dev.noisewire.core.internal.interleaver.Interleaver;
import org.jspecify.annotations.Nullable;

/** Turns a frame's data into its body and back, in arrays of its own. Not thread-safe. */
public final class BodyCodec {
    private final BlockCodec codec;
    private final @Nullable SoftCodec soft;
    private final int n;
    private final int depth;
    private final @Nullable Interleaver interleaver;
    private final FrameData data;

    private byte[] body = {};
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

    /** Makes room for a frame. Then fill {@link #data} and encode, or fill {@link #body} and decode. */
    public void resize(FrameSize size) {
        if (size.isSameAs(data.size()) && body.length > 0) {
            return;
        }
        data.resize(size);
        body = Bits.withRoom(body, size.bodyBytes());
        codewords = interleaver == null ? body : Bits.withRoom(codewords, size.bodyBytes());
    }

    public FrameData data() {
        return data;
    }

    public byte[] body() {
        return body;
    }

    public void encode(FrameHeader header) {
        FrameSize size = data.size();
        data.seal(header.sequence());
        codec.encode(data.bytes(), codewords, size.blocks() * depth);
        if (interleaver != null) {
            interleaver.interleave(codewords, body, size.blocks());
        }
        if (header.scrambled()) {
            Scrambler.apply(body, size.bodyBytes(), header.sequence());
        }
    }

    public Verdicts decode(FrameHeader header) {
        gatherCodewords(header);
        return codec.decode(codewords, data.bytes(), data.size().codewords());
    }

    /** Decodes with the link's soft decoder. Takes a reliability for each bit of the body, in the order sent, from an index on. */
    public Verdicts decode(FrameHeader header, float[] onWire, int start) {
        gatherCodewords(header);
        Reliabilities deinterleaved = (codeword, to) -> {
            int first = start + codeword / depth * depth * n + codeword % depth;
            for (int position = 0; position < n; position++) {
                to[position] = onWire[first + position * depth];
            }
        };
        return requireNonNull(soft)
                .decode(codewords, deinterleaved, data.bytes(), data.size().codewords());
    }

    private void gatherCodewords(FrameHeader header) {
        FrameSize size = data.size();
        if (header.scrambled()) {
            Scrambler.apply(body, size.bodyBytes(), header.sequence());
        }
        if (interleaver != null) {
            interleaver.deinterleave(body, codewords, size.blocks());
        }
    }
}
