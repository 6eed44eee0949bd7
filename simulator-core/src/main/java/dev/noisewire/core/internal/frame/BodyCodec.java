package dev.noisewire.core.internal.frame;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.codec.Interleaver;
import dev.noisewire.core.internal.codec.Kernel;
import dev.noisewire.core.internal.codec.VerdictLog;
import dev.noisewire.core.internal.codec.Verdicts;

/** Turns a frame's data into its body and back, in arrays of its own. Not thread-safe. */
public final class BodyCodec {
    private final Kernel kernel;
    private final Interleaver interleaver;
    private final FrameData data;
    private final VerdictLog log = new VerdictLog();
    private byte[] body = {};
    private byte[] codewords = {};

    public BodyCodec(LinkSettings link) {
        kernel = Kernel.of(link.code(), link.decoder());
        interleaver = new Interleaver(link.interleave(), link.code().n());
        data = new FrameData(link);
    }

    /** Makes room for a frame. Then fill {@link #data} and encode, or fill {@link #body} and decode. */
    public void resize(FrameSize size) {
        data.resize(size);
        body = Bits.withRoom(body, size.bodyBytes());
        codewords = interleaver.depth() == 1 ? body : Bits.withRoom(codewords, size.bodyBytes());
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
        kernel.encode(data.bytes(), codewords, size.blocks() * interleaver.depth());
        if (interleaver.depth() > 1) {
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
        if (interleaver.depth() > 1) {
            interleaver.deinterleave(body, codewords, size.blocks());
        }
        return kernel.decode(codewords, data.bytes(), size.codewords(), log);
    }
}
