package dev.noisewire.core.internal.stage;

import static java.util.stream.Collectors.joining;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.SystematicForm;
import dev.noisewire.core.internal.codec.Verdicts;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One codeword at a time, as strings of 0 and 1 with the first position on the left, through the real codec. */
public final class Codeword {
    /** What the decoder made of a word. */
    public record Decoded(String data, Verdict verdict) {}

    private Codeword() {}

    public static String encode(Code code, String data) {
        byte[] coded = pack("", code.codewordBits());
        Codecs.of(code, DecoderMode.CORRECT).encode(pack(data, code.dataBits()), coded, 0, 1);
        return unpack(coded, code.codewordBits());
    }

    public static Decoded decode(Code code, DecoderMode decoder, String word) {
        byte[] data = pack("", code.dataBits());
        Verdicts verdicts = Codecs.of(code, decoder).decode(pack(word, code.codewordBits()), 0, data, 1);
        return new Decoded(unpack(data, code.dataBits()), verdicts.get(0));
    }

    /** Returns G. Under odd parity, a codeword is a sum of its rows and of the codeword of all-zero data. */
    public static List<String> generator(Code code) {
        SystematicForm form = new SystematicForm(code);
        return IntStream.range(0, code.k())
                .mapToObj(bit -> {
                    StringBuilder row = new StringBuilder("0".repeat(code.n()));
                    row.setCharAt(code.dataPosition(bit), '1');
                    for (int rest = form.checksFedBy(bit); rest != 0; rest &= rest - 1) {
                        row.setCharAt(form.checkPosition(Integer.numberOfTrailingZeros(rest)), '1');
                    }
                    return row.toString();
                })
                .toList();
    }

    /** Returns H. Its first row gives the lowest bit of the syndrome. */
    public static List<String> parityCheck(Code code) {
        return IntStream.range(0, code.n() - code.k())
                .mapToObj(row -> text(code.n(), position -> (code.column(position) >>> row & 1) != 0))
                .toList();
    }

    private static byte[] pack(String bits, int length) {
        byte[] bytes = new byte[Bits.bytesFor(length) + Bits.SLACK];
        IntStream.range(0, bits.length()).filter(i -> bits.charAt(i) == '1').forEach(i -> Bits.flip(bytes, i));
        return bytes;
    }

    private static String unpack(byte[] bytes, int length) {
        return text(length, bit -> Bits.read(bytes, bit) < 0);
    }

    private static String text(int length, IntPredicate isOne) {
        return IntStream.range(0, length)
                .mapToObj(i -> isOne.test(i) ? "1" : "0")
                .collect(joining());
    }
}
