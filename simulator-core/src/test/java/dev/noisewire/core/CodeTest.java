package dev.noisewire.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.noisewire.core.internal.stage.Codeword;
import java.util.HexFormat;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodeTest {
    @ParameterizedTest
    @CsvSource({
        // Course notes.
        "hamming-7-4, EVEN, POSITIONAL, LAST, 1011, 0110011",
        "hamming-7-4, EVEN, POSITIONAL, LAST, 0101, 0100101",
        "hamming-11-7, ODD, POSITIONAL, LAST, 1100101, 11101001101",
        "hamming-7-4, ODD, POSITIONAL, LAST, 1011, 1011011",
        "hamming-9-5, EVEN, POSITIONAL, LAST, 10011, 101100111",
        "hamming-7-4, EVEN, POSITIONAL, LAST, 1101, 1010101",
        "secded-8-4, EVEN, POSITIONAL, LAST, 1011, 01100110",
        "secded-8-4, EVEN, POSITIONAL, FIRST, 1011, 00110011",
        // Octave's communications package 1.2.4.
        "hamming-7-4, EVEN, CYCLIC, LAST, 1011, 1001011",
        "hamming-7-4, EVEN, CYCLIC, LAST, 1000, 1101000",
        "hamming-15-11, EVEN, CYCLIC, LAST, 01000111100, 010101000111100",
        // By hand. Data of 0…01 gives a cyclic code's generator polynomial: 721 and 2467 octal, and 0xC75.
        "hamming-7-4, EVEN, DATA_FIRST, LAST, 1011, 1011010",
        "parity-5-4, ODD, POSITIONAL, LAST, 1011, 10110",
        "repetition-5-1, EVEN, POSITIONAL, LAST, 1, 11111",
        "bch-15-7, EVEN, POSITIONAL, LAST, 0000001, 000000111010001",
        "bch-15-5, EVEN, POSITIONAL, LAST, 00001, 000010100110111",
        "golay-23-12, EVEN, POSITIONAL, LAST, 000000000001, 00000000000110001110101"
    })
    void encodesAsPublished(String name, Parity parity, Layout layout, OverallParity place, String data, String word) {
        assertThat(Codeword.encode(Code.named(name, new Conventions(parity, layout, place)), data))
                .isEqualTo(word);
    }

    @ParameterizedTest
    @CsvSource({
        "hamming-7-4, 0110011, 1011, CLEAN",
        "hamming-7-4, 0010011, 1011, CORRECTED",
        "hamming-7-4, 0100111, 0101, CORRECTED",
        "hamming-7-4, 0110101, 0101, CORRECTED",
        "hamming-9-5, 101100011, 10011, CORRECTED",
        "hamming-12-8, 111001001111, 10101111, CORRECTED",
        "hamming-12-8, 100000000001, 00000001, UNCORRECTABLE"
    })
    void decodesAsPublished(String name, String received, String data, Verdict verdict) {
        assertThat(Codeword.decode(Code.named(name), DecoderMode.CORRECT, received))
                .isEqualTo(new Codeword.Decoded(data, verdict));
    }

    @ParameterizedTest
    @CsvSource({
        "none, 1",
        "parity-9-8, 2",
        "hamming-3-1, 3",
        "hamming-4109-4096, 3",
        "secded-72-64, 4",
        "hsiao-4110-4096, 4",
        "repetition-21-1, 21",
        "golay-23-12, 7",
        "golay-24-12, 8",
        "bch-31-11, 11",
        "bch-63-45, 7",
        "bch-1023-1003, 5",
        "bch-78-64, 5",
        "bch-255-215, 11",
        "bch-127-64, 21",
        "ebch-128-64, 22",
        "ebch-32-21, 6",
        "bch-63-1, 63",
        "bch-8191-8178, 3",
        "rs-255-239, 17"
    })
    void hasTheTextbookDistance(String name, int distance) {
        assertThat(Code.named(name).distance()).isEqualTo(distance);
    }

    @ParameterizedTest
    @CsvSource({"hsiao-22-16, 54", "hsiao-39-32, 103", "hsiao-72-64, 216", "hsiao-137-128, 481"})
    void hsiaoCodesHaveThePapersOnesInEvenRows(String name, int ones) {
        IntSummaryStatistics rows = Codeword.parityCheck(Code.named(name)).stream()
                .mapToInt(row -> row.replace("0", "").length())
                .summaryStatistics();
        assertThat(rows.getSum()).isEqualTo(ones);
        assertThat(rows.getMax() - rows.getMin()).isLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Hamming(8,4)|did you mean secded-8-4 or hamming-7-4?",
                "hamming-72-64|did you mean secded-72-64",
                "hamming-9-4|did you mean hamming-7-4?",
                "BCH(15,7,3)|has distance 5 and corrects 2",
                "parity-8|parity-8-7 or parity-9-8",
                "ldpc-7-4|that noisewire models",
                "secded-71-64|did you mean secded-72-64?",
                "hamming-4-7|N comes first",
                "hamming-4110-4097|from 1 to 4096",
                "bch-15-8|bch-15-7 or bch-15-11",
                "bch-255-230|bch-255-231 or bch-255-223",
                "rs-5000-4984|did you mean rs-4095-4079?",
                "rs-255-255|rs-255-254",
                "ebch-255-239|ebch-255-238",
                "bch-3-1|bch-4-1",
                "repetition-23-1|the limit is 20",
                "golay-22-12|golay-23-12 or golay-24-12",
                "turbo|is not a code",
                "bch-70000-69830|did you mean bch-65535-65375",
                "bch-20000-1000|the limit is 8192",
                "bch-3240-3110|For the code over GF(2^13), give a field-polynomial of degree 13",
                "conv-1/3|conv-1/2, conv-2/3",
                "conv-1/2+rs-255-223|did you mean rs-255-223+conv-1/2?",
                "hamming-7-4+rs-255-223|must be binary or convolutional; did you mean rs-255-223+hamming-7-4?",
                "rs-32-28+rs-28-24|must be binary or convolutional",
                "conv-1/2+conv-3/4|must be a block code",
                "none+conv-1/2|write conv-1/2 alone",
                "rs-15-11+hamming-7-4+conv-1/2|a chain has two codes"
            })
    void refusesACodeThatDoesNotExist(String name, String mend) {
        assertThatIllegalArgumentException().isThrownBy(() -> Code.named(name)).withMessageContaining(mend);
    }

    @Test
    void dropsDependentRowsOfAUsersMatrix() {
        Code code = Code.withParityCheck("mine", List.of("1010101", "0110011", "1100110", "0001111", "0000000"));
        assertThat(code.k()).isEqualTo(4);
        assertThat(Codeword.encode(code, "1011")).isEqualTo("0110011");
    }

    @Test
    void refusesAMatrixThatLeavesNoDataOrIsTooLarge() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Code.withParityCheck("h", List.of("10", "01", "11")))
                .withMessageContaining("transposed");
        List<String> tall = IntStream.range(0, 25)
                .mapToObj(i -> "0".repeat(i) + "1" + "0".repeat(30 - i))
                .toList();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Code.withParityCheck("h", tall))
                .withMessageContaining("limit of 24");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "extended-hamming-8-4|secded-8-4", "Extended Hamming (72, 64)|secded-72-64",
                        "repetition-3|repetition-3-1", "rep5|repetition-5-1",
                "BCH(15,7,2)|bch-15-7", "BCH(15,7,5)|bch-15-7", "Hamming[7,4,3]|hamming-7-4", "golay24|golay-24-12"
            })
    void readsANameAsBooksWriteIt(String written, String name) {
        assertThat(Code.named(written)).hasToString(name);
    }

    /** POCSAG's sync and idle words are 21 data bits, 10 check bits and even parity. */
    @ParameterizedTest
    @ValueSource(ints = {0x7CD215D8, 0x7A89C197})
    void aPolynomialGivesPocsagsWords(int word) {
        String bits = "0" + Integer.toBinaryString(word);
        assertThat(Codeword.encode(Code.withPolynomial(0x769, 31), bits.substring(0, 21)))
                .isEqualTo(bits.substring(0, 31));
    }

    @Test
    void anOffsetGivesTeletextsBytes() {
        Code code = Code.withParityCheck("teletext", List.of("11000101", "01110001", "01011100", "11111111"), "1111");
        // Data and bytes are sent lowest bit first.
        assertThat(IntStream.range(0, 16).mapToObj(value -> {
                    String word = Codeword.encode(
                            code,
                            Integer.toBinaryString(Integer.reverse(value) >>> 28 | 16)
                                    .substring(1));
                    return HexFormat.of().toHexDigits((byte) (Integer.reverse(Integer.parseInt(word, 2)) >>> 24));
                }))
                .containsExactly("15 02 49 5e 64 73 38 2f d0 c7 8c 9b a1 b6 fd ea".split(" ", -1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Code.withParityCheck("h", List.of("110", "011", "101"), "111"))
                .withMessageContaining("no word has");
    }

    @ParameterizedTest
    @CsvSource({
        "1000101 0100111 0010110 0001011, 1000101 0100111 0010110 0001011",
        "1101000 0110100 1110010 1010001, 1101000 0110100 1110010 1010001",
        "1110000 1001100 0101010 1101001, 1110000 1001100 0101010 1101001",
        "1011000 0101100 0010110 0001011, 1000101 0100111 0010110 0001011"
    })
    void aSystematicGeneratorIsTheEncoderAndAnotherIsReduced(String rows, String encoder) {
        assertThat(Codeword.generator(Code.withGenerator("g", List.of(rows.split(" ", -1)))))
                .containsExactly(encoder.split(" ", -1));
    }
}
