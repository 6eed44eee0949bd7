package dev.noisewire.core.internal.frame;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.codec.BlockCodec;
import dev.noisewire.core.internal.codec.Verdicts;
import dev.noisewire.core.internal.interleaver.Interleaver;
import org.jspecify.annotations.Nullable;

/** Turns a frame's data into its body and back, in arrays of its own. Not thread-safe. */
public final class BodyCodec {
    private final BlockCodec codec;
    private final int depth;
    private final @Nullable Interleaver interleaver;
    private final FrameData data;

    private byte[] body = {};
    private byte[] codewords = {};

    public BodyCodec(LinkSettings link) {
        codec = BlockCodec.of(link.code(), link.decoder());
        depth = link.interleave();
        interleaver = depth == 1 || link.code().n() == 1
                ? null
                : new Interleaver(depth, link.code().n());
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
        FrameSize size = data.size();
        if (header.scrambled()) {
            Scrambler.apply(body, size.bodyBytes(), header.sequence());
        }
        if (interleaver != null) {
            interleaver.deinterleave(body, codewords, size.blocks());
        }
        return codec.decode(codewords, data.bytes(), size.codewords());
    }
}
