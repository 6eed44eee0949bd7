package dev.noisewire.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noisewire.core.internal.stage.Codeword;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Encodes and decodes a bit at a time, from the definition alone. It shares no code with the kernels. */
public final class ReferenceCodec {
    private final Code code;
    private final List<Integer> checkPositions = new ArrayList<>();
    private final Map<Integer, Integer> checksBySyndrome = new HashMap<>();
    private final Map<Integer, List<Integer>> repairs = new HashMap<>();

    public ReferenceCodec(Code code, DecoderMode mode) {
        this.code = code;
        BitSet data = new BitSet();
        IntStream.range(0, code.k()).map(code::dataPosition).forEach(data::set);
        IntStream.range(0, code.n()).filter(position -> !data.get(position)).forEach(checkPositions::add);
        for (int checks = 0; checks < 1 << checkPositions.size(); checks++) {
            int syndrome = 0;
            for (int i = 0; i < checkPositions.size(); i++) {
                syndrome ^= (checks >>> i & 1) * code.column(checkPositions.get(i));
            }
            checksBySyndrome.put(syndrome, checks);
        }
        listRepairs(List.of(), 0, 0, mode == DecoderMode.CORRECT ? (code.distance() - 1) / 2 : 0);
    }

    private void listRepairs(List<Integer> flips, int syndrome, int from, int more) {
        assertThat(repairs.put(syndrome, flips)).isNull();
        for (int position = from; more > 0 && position < code.n(); position++) {
            List<Integer> longer = new ArrayList<>(flips);
            longer.add(position);
            listRepairs(longer, syndrome ^ code.column(position), position + 1, more - 1);
        }
    }

    public String encode(String data) {
        char[] word = "0".repeat(code.n()).toCharArray();
        for (int bit = 0; bit < code.k(); bit++) {
            word[code.dataPosition(bit)] = data.charAt(bit);
        }
        int checks = checksBySyndrome.get(syndrome(word));
        for (int i = 0; i < checkPositions.size(); i++) {
            word[checkPositions.get(i)] ^= (char) (checks >>> i & 1);
        }
        return new String(word);
    }

    public Codeword.Decoded decode(String received) {
        char[] word = received.toCharArray();
        List<Integer> flips = repairs.get(syndrome(word));
        if (flips != null) {
            flips.forEach(position -> word[position] = word[position] == '0' ? '1' : '0');
        }
        char[] data = new char[code.k()];
        for (int bit = 0; bit < data.length; bit++) {
            data[bit] = word[code.dataPosition(bit)];
        }
        return new Codeword.Decoded(
                new String(data),
                flips == null ? Verdict.UNCORRECTABLE : flips.isEmpty() ? Verdict.CLEAN : Verdict.CORRECTED);
    }

    private int syndrome(char[] word) {
        int syndrome = code.offset();
        for (int position = 0; position < word.length; position++) {
            syndrome ^= word[position] == '1' ? code.column(position) : 0;
        }
        return syndrome;
    }

    public static String bits(byte[] bytes, int count) {
        char[] text = new char[count];
        for (int bit = 0; bit < count; bit++) {
            text[bit] = (char) ('0' + (bytes[bit / 8] >> (7 - bit % 8) & 1));
        }
        return new String(text);
    }
}
