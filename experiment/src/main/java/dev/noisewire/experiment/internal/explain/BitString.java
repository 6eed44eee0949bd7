package dev.noisewire.experiment.internal.explain;

import dev.noisewire.config.internal.ConfigException;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Bits as a user typed them.
 *
 * @param hex whether they were written in hexadecimal, where leading zeros may be padding
 */
public record BitString(String bits, boolean hex) {
    private static final Pattern HEX = Pattern.compile("0x(\\p{XDigit}+)|(\\p{XDigit}+)h|(\\d*[a-f]\\p{XDigit}*)");

    /** Reads bits, with any spaces or commas between them, or hex such as {@code 0xE4F}. */
    public static BitString parse(String text) {
        String packed = text.toLowerCase(Locale.ROOT).replaceAll("(?U)(?<=\\p{XDigit})[\\s,]+0x|[\\s,_\\[\\]]", "");
        if (packed.matches("(0b)?[01]+")) {
            return new BitString(packed.replace("0b", ""), false);
        }
        if (!HEX.matcher(packed).matches()) {
            throw new ConfigException(
                    packed.isEmpty()
                            ? "there are no bits; write them like 1011 or 0xB"
                            : "'" + text + "' is not bits; write only 0 and 1, or put 0x before hex");
        }
        String digits = packed.replaceAll("^0x|h$", "");
        return new BitString(new BigInteger("1" + digits, 16).toString(2).substring(1), true);
    }

    /** Returns exactly this many bits. */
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
}
