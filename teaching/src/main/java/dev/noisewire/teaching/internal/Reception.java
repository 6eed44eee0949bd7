package dev.noisewire.teaching.internal;

import static java.util.stream.Collectors.joining;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.Layout;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.stage.Codeword;
import java.util.List;

/**
 * What the decoder does with one word. Bits are in the order sent.
 *
 * @param checksFailed bit i is set where row i of H fails
 * @param repairs the indexes that the decoder flips
 */
public record Reception(
        Notation notation,
        DecoderMode mode,
        String received,
        int checksFailed,
        Verdict verdict,
        List<Integer> repairs,
        String data) {
    static Reception of(Notation notation, DecoderMode mode, String received) {
        Code code = notation.code();
        int failed = BitString.ones(received).stream().map(code::column).reduce(code.offset(), (a, b) -> a ^ b);
        Codeword.Decoded decoded = Codeword.decode(code, mode, received);
        String repaired = decoded.verdict() == Verdict.CORRECTED ? Codeword.encode(code, decoded.data()) : received;
        List<Integer> repairs = BitString.ones(BitString.difference(repaired, received));
        return new Reception(notation, mode, received, failed, decoded.verdict(), repairs, decoded.data());
    }

    public String codeword() {
        return BitString.flipped(received, repairs);
    }

    public boolean fails(int row) {
        return (checksFailed >>> row & 1) != 0;
    }

    /** Returns the syndrome's width. As in the books, SECDED's overall check stands apart from it. */
    public int syndromeBits() {
        return notation.code().n() - notation.code().k() - (notation.hasOverall() ? 1 : 0);
    }

    public int syndrome() {
        return checksFailed & (1 << syndromeBits()) - 1;
    }

    public String syndromeInBinary() {
        return BitString.binary(syndrome(), syndromeBits());
    }

    /** Returns what the decoder concludes, and why. */
    public String reasoning() {
        if (verdict == Verdict.CLEAN) {
            return "Every check holds, so the word is taken as it is.";
        }
        if (verdict == Verdict.UNCORRECTABLE) {
            return whyUncorrectable() + " The data bits are passed on as received.";
        }
        String where = repairs.stream()
                .map(i -> notation.position(i) + " (" + notation.role(i) + ")")
                .collect(joining(", "));
        String harmless = repairs.stream().anyMatch(notation::isData)
                ? ""
                : " If so, only " + (repairs.size() == 1 ? "a check bit was" : "check bits were")
                        + " hit, and the data was never wrong.";
        return evidence() + " position" + (repairs.size() == 1 ? " " : "s ") + where + ", so the decoder flips "
                + (repairs.size() == 1 ? "that bit." : "those bits.") + harmless;
    }

    private String evidence() {
        if (notation.isOverall(repairs.get(0))) {
            return "The overall check fails alone, which points at";
        }
        String odd = notation.hasOverall() ? "The overall check fails, which suggests one flip. " : "";
        if (notation.setting().layout() == Layout.POSITIONAL) {
            return odd + "The syndrome names";
        }
        return odd + "The syndrome is the " + (repairs.size() == 1 ? "column" : "sum of the columns") + " of H at";
    }

    private String whyUncorrectable() {
        int radius = (notation.code().distance() - 1) / 2;
        if (mode == DecoderMode.DETECT || radius == 0) {
            return "A check fails, and this " + (radius == 0 ? "code" : "decoder") + " only detects errors.";
        }
        if (notation.hasOverall() && !fails(syndromeBits())) {
            return "The syndrome is not 0, yet the overall check holds: two bits, or another even number, were flipped.";
        }
        return radius == 1
                ? "Syndrome " + syndrome() + " names no position in this word, so more than one bit was flipped."
                : "No " + radius + " flips or fewer give this syndrome, so there were more.";
    }
}
