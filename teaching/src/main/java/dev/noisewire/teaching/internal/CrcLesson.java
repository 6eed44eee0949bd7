package dev.noisewire.teaching.internal;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.Crc;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.code.Polynomials;
import dev.noisewire.core.internal.crc.CrcName;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A worked example of a CRC: the sender's division, the receiver's, or both. Bits are always written with the highest
 * power first, and the numbering only says from which end positions count.
 */
public record CrcLesson(
        Crc crc,
        Notation.Numbering numbering,
        @Nullable Division sender,
        @Nullable Division receiver) {
    /** Twice the longest Modbus frame. */
    private static final int MAX_DATA_BITS = 4096;

    /** What to explain. The flags name the checksum. */
    public record Question(Definition flags, Notation.Numbering numbering, BitString bits) {
        Crc crc() {
            return crcOf(flags);
        }
    }

    /** Returns the CRC that the flags name. */
    public static Crc crcOf(Definition flags) {
        return flags.orElse(Key.CODE, "none")
                .onePoint()
                .link()
                .crc()
                .orElseThrow(() ->
                        new ConfigException("the checksum none has nothing to divide by; name a CRC such as 10011"));
    }

    /** The true outcome, which only someone who sees both ends can tell. */
    public enum Outcome {
        CLEAN,
        DETECTED,
        UNDETECTED
    }

    /** Encodes the bits. Unless {@code flips} is null, the codeword is also received, with those positions flipped. */
    public static CrcLesson encode(Question question, @Nullable List<Integer> flips) {
        Crc crc = question.crc();
        Division sender = divide(question.bits.bits() + "0".repeat(crc.width()), crc);
        CrcLesson sending = new CrcLesson(crc, question.numbering, sender, null);
        if (flips == null) {
            return sending;
        }
        String received = flipped(sending.sent(), question.numbering, flips);
        return new CrcLesson(crc, question.numbering, sender, divide(received, crc));
    }

    public static CrcLesson decode(Question question) {
        Crc crc = question.crc();
        String received = question.bits.bits();
        if (received.length() <= crc.width()) {
            throw new ConfigException(
                    "a received word is its data and then " + crc.width() + " check bits, so it has at least "
                            + (crc.width() + 1) + " bits, but this has " + received.length());
        }
        return new CrcLesson(crc, question.numbering, null, divide(received, crc));
    }

    private static Division divide(String word, Crc crc) {
        int dataBits = word.length() - crc.width();
        if (dataBits > MAX_DATA_BITS) {
            throw new ConfigException(
                    "a long division takes up to " + MAX_DATA_BITS + " data bits, but this has " + dataBits);
        }
        return Division.of(word, Long.toBinaryString(crc.generator()));
    }

    /** Returns the receiver's division if there is one, or else the sender's. */
    private Division last() {
        return receiver != null ? receiver : requireNonNull(sender);
    }

    public String generator() {
        return last().divisor();
    }

    public String polynomial() {
        return Polynomials.terms(crc.generator()).replace("+", " + ");
    }

    /** Returns the number of bits in a codeword. */
    public int length() {
        return last().dividend().length();
    }

    /** Returns a word without its check bits. */
    public String dataOf(String word) {
        return word.substring(0, word.length() - crc.width());
    }

    /** Returns the codeword, if the sender is known. */
    public String sent() {
        return dataOf(requireNonNull(sender).dividend()) + sender.remainder();
    }

    public int position(int index) {
        return position(index, length(), numbering);
    }

    private static int position(int index, int length, Notation.Numbering numbering) {
        return numbering == Notation.Numbering.LEFT ? index + 1 : length - index;
    }

    static String flipped(String word, Notation.Numbering numbering, List<Integer> positions) {
        return BitString.flipped(
                word,
                Lesson.distinct(positions).stream()
                        .map(position -> index(position, word.length(), numbering))
                        .toList());
    }

    private static int index(int position, int length, Notation.Numbering numbering) {
        if (position < 1 || position > length) {
            throw new ConfigException(
                    "cannot flip position " + position + ": the codeword has positions 1 to " + length);
        }
        return numbering == Notation.Numbering.LEFT ? position - 1 : length - position;
    }

    /** Returns a 1 for each bit that was flipped, if both ends are known. */
    public String errorPattern() {
        return BitString.difference(sent(), requireNonNull(receiver).dividend());
    }

    /** Returns the positions of a pattern's ones, rising. */
    public List<Integer> positionsOf(String pattern) {
        return positionsOf(pattern + "0".repeat(length() - pattern.length()), numbering);
    }

    static List<Integer> positionsOf(String pattern, Notation.Numbering numbering) {
        return BitString.ones(pattern).stream()
                .map(index -> position(index, pattern.length(), numbering))
                .sorted()
                .toList();
    }

    /** Returns positions whose flips slip through: the generator's own shape. */
    public List<Integer> blindSpot() {
        return positionsOf(generator());
    }

    /** Says how this division differs from the protocol's own, where the CRC was named for one. */
    public Optional<String> caveat() {
        return Optional.of("This is the plain division by the polynomial of " + crc
                        + ". Any initial value, reflection and final XOR are left out, so a device may send other check"
                        + " bits. The command 'explain' follows the protocol itself on whole bytes in hex.")
                .filter(any -> !crc.name().equals(CrcName.of(crc.generator()).name()));
    }

    public String verdict() {
        return requireNonNull(receiver).isExact() ? "accepted" : "rejected";
    }

    /** Returns what the receiver concludes, and why. */
    public String reasoning() {
        return requireNonNull(receiver).isExact()
                ? "The remainder is 0, so the word is a codeword."
                : "The remainder is not 0, so the word was damaged. A CRC does not say where.";
    }

    public Optional<Outcome> outcome() {
        if (sender == null || receiver == null) {
            return Optional.empty();
        }
        return Optional.of(
                !receiver.isExact()
                        ? Outcome.DETECTED
                        : errorPattern().contains("1") ? Outcome.UNDETECTED : Outcome.CLEAN);
    }

    /** Returns the outcome in words. */
    public Optional<String> truth() {
        return outcome().map(outcome -> switch (outcome) {
            case CLEAN -> "Nothing was flipped, and the data is right.";
            case DETECTED -> "The error was caught: " + whyCaught();
            case UNDETECTED ->
                "The receiver was fooled: the flips form a multiple of the generator, so the error slips through.";
        });
    }

    /** Gives the simplest of the textbook's guarantees that covers the flips. */
    private String whyCaught() {
        String pattern = errorPattern();
        int flips = positionsOf(pattern).size();
        if (flips == 1) {
            return "a CRC catches every single flip.";
        }
        if (pattern.lastIndexOf('1') - pattern.indexOf('1') < crc.width()) {
            return "this CRC catches every burst of up to " + crc.width() + " bits.";
        }
        return flips % 2 == 1 && Long.bitCount(crc.generator()) % 2 == 0
                ? "x + 1 divides this generator, so it catches every odd number of flips."
                : "the flips do not form a multiple of the generator.";
    }

    /** Returns the answer for programs. As in a {@link Lesson}, the plain names go to the receiver if there is one. */
    public Map<String, Object> json() {
        String word = receiver != null ? receiver.dividend() : sent();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("checksum", crc.name());
        json.put("generator", generator());
        json.put("data", dataOf(word));
        json.put("quotient", last().shortQuotient());
        json.put("remainder", last().remainder());
        json.put("codeword", word);
        if (receiver != null) {
            json.put("received", word);
            json.put("verdict", verdict());
        }
        outcome().ifPresent(outcome -> {
            json.put("sent_data", dataOf(sent()));
            json.put("sent_remainder", requireNonNull(sender).remainder());
            json.put("sent_codeword", sent());
            json.put("outcome", Names.of(outcome));
        });
        caveat().ifPresent(caveat -> json.put("note", caveat));
        return json;
    }
}
