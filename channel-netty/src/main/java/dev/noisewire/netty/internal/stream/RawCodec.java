package dev.noisewire.netty.internal.stream;

import dev.noisewire.core.Codec;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.stage.RawLayout;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.LiveCounts;
import dev.noisewire.netty.internal.ByteCounter;
import dev.noisewire.netty.internal.DamagedException;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Turns bytes into bare codewords, packed with no gaps, or those back into bytes. */
public final class RawCodec extends ByteToMessageDecoder {
    private static final int BATCH_BYTES = 1 << 16;

    private final RawLayout layout;
    private final Codec codec;
    private final LiveCounts.VerdictCounter verdicts;
    private final boolean encodes;

    private final LiveCounts counts;

    private long firstUncorrectable = -1;

    /** At the end of the input: bytes of padding that were added, or bytes that could not be decoded. */
    private int oddBytes;

    private RawCodec(LinkSettings link, boolean encodes, LiveCounts counts) {
        layout = RawLayout.of(link.code(), link.decoder());
        codec = Codec.of(link.code(), link.decoder());
        verdicts = counts.verdictsOf(link);
        this.encodes = encodes;

        this.counts = counts;
    }

    /** Pads the last codeword with zeros, which a decoder cannot tell from data. */
    public static void encode(
            InputStream in, OutputStream out, LinkSettings link, LiveCounts counts, Consumer<String> warnings)
            throws IOException {
        RawCodec codec = new RawCodec(link, true, counts);
        codec.run(in, Count.PAYLOAD_BITS, out, Count.WIRE_BITS);
        if (codec.oddBytes > 0) {
            warnings.accept(
                    "the input ends inside a codeword, so decoding gives " + codec.oddBytes + " more zero byte(s)");
        }
    }

    /** Throws {@link DamagedException} if a codeword is uncorrectable or cut short. */
    public static void decode(InputStream in, OutputStream out, LinkSettings link, LiveCounts counts)
            throws IOException {
        RawCodec codec = new RawCodec(link, false, counts);
        codec.run(in, Count.WIRE_BITS, out, Count.PAYLOAD_BITS);
        if (codec.oddBytes > 0) {
            throw new DamagedException(
                    "the input is cut short: its last " + codec.oddBytes + " byte(s) make no whole byte of data");
        }
        if (codec.firstUncorrectable >= 0) {
            throw new DamagedException(
                    counts.get(Count.UNCORRECTABLE) + " codeword(s) are uncorrectable, the first at output byte "
                            + codec.firstUncorrectable * link.code().dataBits() / Byte.SIZE);
        }
    }

    private void run(InputStream in, Count read, OutputStream out, Count written) throws IOException {
        Filter.read(in, out, List.of(ByteCounter.inbound(counts, read), this, ByteCounter.inbound(counts, written)));
    }

    @Override
    protected void decode(ChannelHandlerContext ctx, ByteBuf in, List<Object> out) {
        int piece = encodes ? layout.dataBytes() : layout.codedBytes();
        int length = Math.min(Math.max(piece, BATCH_BYTES), in.readableBytes()) / piece * piece;
        if (length > 0) {
            out.add(convert(in.readSlice(length)));
        }
    }

    @Override
    protected void decodeLast(ChannelHandlerContext ctx, ByteBuf in, List<Object> out) {
        int length = in.readableBytes();
        if (length > 0) {
            oddBytes = encodes
                    ? layout.dataBytesIn((int) layout.codedBytesFor(length)) - length
                    : length - (int) layout.codedBytesFor(layout.dataBytesIn(length));
            out.add(convert(in.readSlice(length)));
        }
    }

    private ByteBuf convert(ByteBuf in) {
        byte[] bytes = ByteBufUtil.getBytes(in);
        if (encodes) {
            return Unpooled.wrappedBuffer(codec.encode(bytes));
        }
        Codec.Decoded decoded = codec.decode(bytes);
        if (firstUncorrectable < 0 && decoded.count(Verdict.UNCORRECTABLE) > 0) {
            firstUncorrectable = counts.get(Count.CODEWORDS)
                    + LongStream.iterate(0, i -> decoded.verdict(i) != Verdict.UNCORRECTABLE, i -> i + 1)
                            .count();
        }
        verdicts.add(
                decoded.codewords(),
                decoded.data().length * Byte.SIZE,
                decoded.count(Verdict.UNCORRECTABLE),
                decoded::correctedBy);
        return Unpooled.wrappedBuffer(decoded.data());
    }
}
