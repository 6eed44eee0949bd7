package dev.noisewire.teaching.internal;

import dev.noisewire.config.internal.syntax.ConfigException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Bits as a user typed them.
 *
 * @param hex whether they were written in hexadecimal, where leading zeros may be padding
 */
public record BitString(String bits, boolean hex) {
    private static final int LONGEST = 1 << 16;
    private static final Pattern BINARY = Pattern.compile("(?:0b|\\d{0,4}'b)?([01]+)|([01]{2,})b|([01]+)₂");
    private static final Pattern HEX = Pattern.compile("0x(\\p{XDigit}+)|(\\p{XDigit}+)h|(\\p{XDigit}+)");
    private static final Pattern BYTE = Pattern.compile("\\p{XDigit}{2}h?|0x\\p{XDigit}{1,2}");

    /** Bits with one stray letter, or with a b, are more likely a typo than hex. */
    private static final Pattern NEARLY_BINARY = Pattern.compile("(?=.{3})[01]*+[a-f][01]*+|(?=.*[01])[01b]+");

    /** Reads bits, with any spaces or commas between them, or hex such as {@code 0xE4F}. */
    public static BitString parse(String text) {
        List<String> groups = groups(text);
        return digits(groups, BINARY)
                .map(digits -> new BitString(String.join("", digits), false))
                .or(() -> digits(groups, HEX).map(digits -> ofHex(text, groups, digits)))
                .orElseThrow(() -> notBits(text));
    }

    /** Reads as {@link #parse} does, but takes pairs of hex digits for bytes, even those that look like bits. */
    public static BitString parseBytes(String text) {
        List<String> groups = groups(text.replaceAll("[:{}-]", " "));
        boolean bytes = groups.stream().allMatch(BYTE.asMatchPredicate())
                && (groups.size() > 1 || groups.get(0).matches("(?![01]+$).."));
        if (!bytes && text.matches("\\d*") && !text.matches("[01]*")) {
            throw new ConfigException("'" + text + "' is not bits; put 0x before hex, or --text before a text");
        }
        return bytes
                ? ofBytes(groups.stream().mapToInt(group -> Integer.parseInt(group.replaceAll("0x|h", ""), 16)))
                : parse(text);
    }

    /** Takes text as its bytes in UTF-8. */
    public static BitString ofText(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            throw new ConfigException("--text takes 1 to " + LONGEST + " characters, but this has " + text.length());
        }
        if (text.contains("\uFFFD")) {
            throw new ConfigException("--text has characters that this locale cannot read; write the bytes in hex");
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return ofBytes(IntStream.range(0, bytes.length).map(i -> bytes[i] & 0xFF));
    }

    private static BitString ofBytes(IntStream bytes) {
        return new BitString(bytes.mapToObj(each -> binary(each, Byte.SIZE)).collect(Collectors.joining()), true);
    }

    public boolean isBytes() {
        return hex && bits.length() % Byte.SIZE == 0;
    }

    private static List<String> groups(String text) {
        if (text.length() > LONGEST) {
            throw new ConfigException("the bits are longer than the limit of " + LONGEST + " characters");
        }
        List<String> groups = Stream.of(
                        text.toLowerCase(Locale.ROOT).replace("_", "").split("(?U)[\\s,\\[\\]]+", -1))
                .filter(group -> !group.isEmpty())
                .toList();
        if (groups.isEmpty()) {
            throw new ConfigException("there are no bits; write them like 1011 or 0xB");
        }
        return groups;
    }

    private static Optional<List<String>> digits(List<String> groups, Pattern form) {
        List<String> digits = new ArrayList<>();
        for (String group : groups) {
            Matcher parts = form.matcher(group);
            if (!parts.matches()) {
                return Optional.empty();
            }
            digits.add(IntStream.rangeClosed(1, 3)
                    .mapToObj(parts::group)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow());
        }
        return Optional.of(digits);
    }

    private static BitString ofHex(String text, List<String> groups, List<String> digits) {
        String all = String.join("", digits);
        long prefixed = groups.stream().filter(group -> group.startsWith("0x")).count();
        boolean marked =
                groups.get(0).startsWith("0x") || groups.get(groups.size() - 1).endsWith("h");
        if (!marked
                && (prefixed > 0
                        || all.matches("\\d+")
                        || NEARLY_BINARY.matcher(all).matches())) {
            throw notBits(text);
        }
        if (prefixed > 1 && digits.stream().map(String::length).distinct().count() > 1) {
            throw new ConfigException("'" + text
                    + "' has hex numbers of different lengths, so leading zeros may be missing; write one number");
        }
        return new BitString(new BigInteger("1" + all, 16).toString(2).substring(1), true);
    }

    private static ConfigException notBits(String text) {
        return new ConfigException("'" + text + "' is not bits; write only 0 and 1, or put 0x before hex");
    }

    /** Returns exactly {@code length} bits, dropping zeros that pad hex. {@code wanted} starts the error message. */
    String fit(int length, String wanted) {
        int padding = bits.length() - length;
        if (padding == 0 || (hex && padding > 0 && padding < 4 && bits.startsWith("0".repeat(padding)))) {
            return bits.substring(padding);
        }
        throw new ConfigException(
                wanted + ", but " + bits.length() + (bits.length() == 1 ? " was" : " were") + " given");
    }

    public static String toHex(String bits) {
        String digits = new BigInteger(bits, 2).toString(16).toUpperCase(Locale.ROOT);
        return "0x" + "0".repeat((bits.length() + 3) / 4 - digits.length()) + digits;
    }

    /** Returns whole bytes as pairs of hex digits, spaced. */
    public static String toBytes(String bits) {
        return toHex(bits).substring(2).replaceAll("..(?!$)", "$0 ");
    }

    /** Returns a number as {@code width} binary digits. */
    public static String binary(long value, int width) {
        return Long.toBinaryString(1L << width | value).substring(1);
    }

    static String flipped(String word, List<Integer> indexes) {
        StringBuilder result = new StringBuilder(word);
        indexes.forEach(index -> result.setCharAt(index, word.charAt(index) == '0' ? '1' : '0'));
        return result.toString();
    }

    /** Returns the indexes of the ones, rising. */
    static List<Integer> ones(String bits) {
        return IntStream.range(0, bits.length())
                .filter(i -> bits.charAt(i) == '1')
                .boxed()
                .toList();
    }

    /** Returns a 1 wherever two words of one length differ. */
    public static String difference(String first, String second) {
        return IntStream.range(0, first.length())
                .mapToObj(i -> first.charAt(i) == second.charAt(i) ? "0" : "1")
                .collect(Collectors.joining());
    }
}
