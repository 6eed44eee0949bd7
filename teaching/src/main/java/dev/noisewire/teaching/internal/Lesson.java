package dev.noisewire.teaching.internal;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.Code;
import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.Hamming;
import dev.noisewire.core.internal.stage.Codeword;
import dev.noisewire.core.internal.stats.Count;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A worked example of one codeword, through the real codec: encoded, received, or both. Bits are in the order sent.
 *
 * @param sentData null when only the received word is known
 */
public record Lesson(
        Notation notation,
        @Nullable String sentData,
        @Nullable String sent,
        @Nullable Reception reception) {
    /** What to explain. With no code, or with only "hamming" or "secded", the bits' length decides. */
    public record Question(Definition flags, @Nullable String code, Notation.Numbering numbering, BitString bits) {}

    /** Encodes the bits. Unless {@code flips} is null, the codeword is also decoded, with those positions flipped. */
    public static Lesson encode(Question question, @Nullable List<Integer> flips) {
        Point point = point(question, true);
        Notation notation = new Notation(point.code(), question.numbering);
        Code code = notation.code();
        String data = notation.written(question.bits.fit(code.k(), code + " takes " + code.k() + " data bits"));
        String sent = Codeword.encode(code, data);
        if (flips == null) {
            return new Lesson(notation, data, sent, null);
        }
        String received = BitString.flipped(
                sent, distinct(flips).stream().map(notation::index).toList());
        return new Lesson(
                notation, data, sent, Reception.of(notation, point.link().decoder(), received));
    }

    static List<Integer> distinct(List<Integer> flips) {
        if (Set.copyOf(flips).size() < flips.size()) {
            throw new ConfigException("a position is listed twice among the flips " + flips);
        }
        return flips;
    }

    public static Lesson decode(Question question) {
        Point point = point(question, false);
        Notation notation = new Notation(point.code(), question.numbering);
        Code code = notation.code();
        String received =
                notation.written(question.bits.fit(code.n(), "a word of " + code + " has " + code.n() + " bits"));
        return new Lesson(
                notation, null, null, Reception.of(notation, point.link().decoder(), received));
    }

    private static Point point(Question question, boolean ofData) {
        String code = question.code == null ? "" : question.code.strip();
        int length = question.bits.bits().length();
        // No Hamming code's length is a power of two, and such a word nearly always means SECDED.
        boolean secded = code.matches("(?i)sec[-_ ]?ded")
                || (code.isEmpty()
                        && (question.flags.has(Key.OVERALL_PARITY)
                                || (!ofData && length > 2 && Integer.bitCount(length) == 1)));
        if (secded || code.isEmpty() || code.equalsIgnoreCase("hamming")) {
            IntUnaryOperator wordBits = k -> k + Hamming.checkBits(k) + (secded ? 1 : 0);
            int k = IntStream.rangeClosed(1, Limits.DATA_BITS)
                    .filter(bits -> (ofData ? bits : wordBits.applyAsInt(bits)) == length)
                    .findFirst()
                    .orElseThrow(() -> new ConfigException("no " + (secded ? "SECDED" : "Hamming") + " code "
                            + (ofData ? "takes " : "has words of ") + length + (length == 1 ? " bit; " : " bits; ")
                            + (length > Limits.DATA_BITS
                                    ? "the limit is " + Limits.DATA_BITS + " data bits"
                                    : "count them again, or name the code")));
            code = (secded ? "secded-" : "hamming-") + wordBits.applyAsInt(k) + "-" + k;
        }
        Point point = question.flags.set(Key.CODE.flag(), Key.CODE.path(), code).onePoint();
        if (!point.link().code().hasMatrix()) {
            throw new ConfigException("explain shows parity checks and a syndrome table, but "
                    + point.codeName()
                    + (Codes.isBlock(point.link().code()) ? " is decoded by algebra" : " has neither")
                    + "; 'noisewire inspect' describes it, and 'encode --raw' gives its codewords");
        }
        return point;
    }

    /** Returns the indexes at which the received word differs from the one sent. */
    public List<Integer> flips() {
        return sent == null || reception == null
                ? List.of()
                : BitString.ones(BitString.difference(sent, reception.received()));
    }

    /** Returns the true outcome, if both the sent and the received word are known. */
    public Optional<Count> outcome() {
        return Optional.ofNullable(sentData == null ? null : reception).map(got -> switch (got.verdict()) {
            case CLEAN -> got.data().equals(sentData) ? Count.CLEAN : Count.UNDETECTED;
            case CORRECTED -> got.data().equals(sentData) ? Count.CORRECTED : Count.MISCORRECTED;
            case UNCORRECTABLE -> Count.UNCORRECTABLE;
        });
    }

    /** Returns the outcome in words. */
    public Optional<String> truth() {
        return outcome().map(outcome -> switch (outcome) {
            case CLEAN -> "Nothing was flipped, and the data is right.";
            case CORRECTED -> "The decoder was right: the data is as it was sent.";
            case MISCORRECTED ->
                "The decoder was fooled: " + flips().size()
                        + " flips brought the word nearer to another codeword, so it reports a correction and delivers wrong data.";
            case UNDETECTED ->
                "The decoder was fooled: the flips made another valid codeword, so it notices nothing and delivers wrong data.";
            default -> "The decoder was right to flag this word.";
        });
    }

    /** Returns the answer for programs, with bits as they are written. */
    public Map<String, @Nullable Object> json() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("code", notation.code().name());
        json.put("data", notation.written(reception != null ? reception.data() : requireNonNull(sentData)));
        json.put("codeword", notation.written(reception != null ? reception.codeword() : requireNonNull(sent)));
        if (reception != null) {
            List<Integer> positions =
                    reception.repairs().stream().map(notation::position).toList();
            json.put("received", notation.written(reception.received()));
            json.put("syndrome", reception.syndrome());
            json.put("overall_check_fails", notation.hasOverall() ? reception.fails(reception.syndromeBits()) : null);
            json.put("position", positions.size() == 1 ? positions.get(0) : null);
            json.put("positions", positions);
            json.put("verdict", Names.of(reception.verdict()));
        }
        outcome().ifPresent(outcome -> {
            json.put("sent_data", notation.written(requireNonNull(sentData)));
            json.put("sent_codeword", notation.written(requireNonNull(sent)));
            json.put("outcome", Names.of(outcome));
        });
        return json;
    }
}
