package dev.noisewire.core.internal.crc;

import static java.util.stream.Collectors.joining;

import dev.noisewire.core.internal.Require;
import dev.noisewire.core.internal.code.Polynomials;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.zip.CRC32C;

/**
 * A CRC as a user named it. One polynomial has four common notations, so a number is refused where it looks like
 * another notation than the one that was asked for.
 *
 * @param generator with the top term
 */
public record CrcName(String name, long generator) {
    /** The default checksum. It reads each byte lowest bit first, as the processor's instruction does. */
    public static final CrcName CRC32C = new CrcName("crc32c", 0x1_1EDC_6F41L);

    private static final int MAX_WIDTH = Integer.SIZE;

    /** Below this width, most polynomials are some catalogued one in another notation. */
    private static final int DISTINCTIVE_WIDTH = 12;

    private static final int LONGEST = 400;
    private static final Pattern NUMBERED = Pattern.compile("crc[-_ ]?(\\d{1,9}) ?: ?(koopman ?[=:] ?)?(.*)");
    private static final Pattern SIZED = Pattern.compile("crc[-_ ]?(\\d{2})(\\D.*)?");
    private static final String FORMS =
            "write none, crc32c, a catalogue name such as crc-16/modbus, or a polynomial such as crc-16:0x8005 or x^16+x^15+x^2+1";

    public static CrcName parse(String written) {
        if (written.length() > LONGEST) {
            throw new IllegalArgumentException("a checksum's name has at most " + LONGEST + " characters");
        }
        String text = written.strip().toLowerCase(Locale.ROOT);
        if (Catalogue.letters(text).equals(CRC32C.name)) {
            return CRC32C;
        }
        Matcher numbered = NUMBERED.matcher(text);
        if (numbered.matches()) {
            return numbered(
                    written, width(Long.parseLong(numbered.group(1))), numbered.group(2) != null, numbered.group(3));
        }
        if (text.matches("0x\\p{XDigit}{1,15}")) {
            throw new IllegalArgumentException("'" + written + "' does not give the CRC's width; " + widthFor(text));
        }
        OptionalLong terms = Polynomials.parse(text);
        // X25 is a protocol, and no CRC is a single term.
        if (terms.isEmpty() || !Catalogue.find(text).isEmpty()) {
            return catalogued(written, text);
        }
        width(Polynomials.degree(terms.getAsLong()));
        if (terms.getAsLong() % 2 == 0) {
            throw new IllegalArgumentException("'" + written
                    + "' has no term 1, which every CRC's polynomial has; write every term, the highest first");
        }
        return of(terms.getAsLong());
    }

    /** Returns a warning on a narrow polynomial that was read as written, but is also a catalogued one in Koopman's notation. */
    public static Optional<String> doubtOn(String written) {
        Matcher numbered = NUMBERED.matcher(written.strip().toLowerCase(Locale.ROOT));
        if (!numbered.matches() || numbered.group(2) != null) {
            return Optional.empty();
        }
        long generator = parse(written).generator;
        int width = Polynomials.degree(generator);
        long other = (generator ^ 1L << width) << 1 | 1;
        return Optional.of("'" + written + "' is read as " + Polynomials.terms(generator)
                        + "; if it is Koopman's notation, write " + of(other).name)
                .filter(doubt -> width >= Byte.SIZE
                        && isValid(other, width)
                        && !Catalogue.lists(generator)
                        && Catalogue.lists(other));
    }

    /** Whether this text looks like a CRC's name rather than a code's. */
    public static boolean isMeant(String written) {
        String text = written.strip().toLowerCase(Locale.ROOT);
        return text.matches("(crc|0x|0b|x\\b|x[\\d⁰-⁹¹²³])[^.]*|[01]+")
                || !Catalogue.find(text).isEmpty();
    }

    public static CrcName of(long generator) {
        int width = Polynomials.degree(generator);
        return new CrcName("crc-" + width + ":" + hex(generator ^ 1L << width, width), generator);
    }

    /** Returns a number of {@code width} bits in hex, with its leading zeros. */
    public static String hex(long value, int width) {
        return "0x" + HexFormat.of().withUpperCase().toHexDigits(value, (width + 3) / 4);
    }

    /** Returns the same bits in the opposite order. */
    public static long reversed(long value, int width) {
        return Long.reverse(value) >>> -width;
    }

    /** Says what to write for a bare number: a catalogued polynomial that it is in some notation, or else the form. */
    private static String widthFor(String number) {
        long value = Long.decode(number);
        int width = Math.min(MAX_WIDTH, 4 * (number.length() - 2));
        String known = LongStream.of(1L << width | value, value, 1L << width | reversed(value, width), value << 1 | 1)
                .filter(Catalogue::lists)
                .distinct()
                .mapToObj(generator -> of(generator).name)
                .collect(joining(" or "));
        return "write "
                + (known.isEmpty()
                        ? "crc-WIDTH:" + hex(value, 4 * (number.length() - 2)) + ", without the top term"
                        : known)
                + ", or a catalogue name such as crc-16/xmodem";
    }

    private static int width(long width) {
        return (int) Require.between("a CRC's width", width, 1, MAX_WIDTH);
    }

    private static CrcName numbered(String written, int width, boolean koopman, String number) {
        if (!number.matches("0x\\p{XDigit}{1,15}")) {
            throw new IllegalArgumentException(
                    "'" + written + "' needs its polynomial in hex after the colon, as in crc-16:0x8005");
        }
        long value = Long.decode(number);
        long top = 1L << width;
        long normal = top | value;
        long asKoopman = value << 1 | 1;
        if (value >= top) {
            throw new IllegalArgumentException(
                    "'" + written + "' has more than " + width + " bits; the top term is left out"
                            + (value < 2 * top && value % 2 == 1 ? ", so write " + of(value).name : ""));
        }
        long meant = koopman ? asKoopman : normal;
        Map<Long, String> others = new LinkedHashMap<>();
        others.put(top | reversed(value, width), "reversed");
        others.put(koopman ? normal : asKoopman, koopman ? "the normal notation" : "Koopman's notation");
        others.keySet().removeIf(generator -> !isValid(generator, width));
        if (others.keySet().stream().anyMatch(Catalogue::lists)) {
            others.keySet().removeIf(generator -> !Catalogue.lists(generator));
        } else if (isValid(meant, width)) {
            return of(meant);
        }
        if (isValid(meant, width) && (width < DISTINCTIVE_WIDTH || Catalogue.lists(meant))) {
            return of(meant);
        }
        StringJoiner text = new StringJoiner("; ");
        text.add("'" + written + "' "
                + (isValid(meant, width)
                        ? "looks like another notation"
                        : koopman ? "lacks the top term x^" + width : "lacks the term 1"));
        others.forEach((generator, notation) -> text.add("if it is " + notation + ", write " + of(generator).name));
        throw new IllegalArgumentException(
                isValid(meant, width)
                        ? text + "; if you do mean it, write " + Polynomials.terms(meant)
                        : text.toString());
    }

    private static boolean isValid(long generator, int width) {
        return generator % 2 == 1 && Polynomials.degree(generator) == width;
    }

    private static CrcName catalogued(String written, String text) {
        // Of all the widths, only this one has a single meaning in practice.
        if (Catalogue.letters(text).equals("crc32")) {
            return new CrcName("crc-32", Catalogue.find("crc-32/iso-hdlc").get(0).generator);
        }
        Matcher sized = SIZED.matcher(text);
        List<CrcName> found = Catalogue.find(text);
        if (found.isEmpty() && sized.matches() && Integer.parseInt(sized.group(1)) > MAX_WIDTH) {
            throw new IllegalArgumentException("'" + written + "' has " + sized.group(1)
                    + " bits, but a CRC here has at most " + MAX_WIDTH + "; write a narrower one, such as crc-32");
        }
        if (found.stream().map(CrcName::generator).distinct().count() == 1) {
            return found.size() == 1 ? found.get(0) : of(found.get(0).generator);
        }
        Map<Long, String> choices = new LinkedHashMap<>();
        (found.isEmpty() ? Catalogue.near(text) : found)
                .forEach(entry -> choices.merge(entry.generator, entry.name, CrcName::betterKnown));
        String listed = choices.entrySet().stream()
                .map(choice -> choice.getValue() + " (" + of(choice.getKey()).name + ")")
                .collect(joining(", "));
        throw new IllegalArgumentException("'" + written + "' "
                + (!found.isEmpty()
                        ? "could mean several polynomials; choose from " + listed
                        : choices.isEmpty()
                                ? "is not a checksum; " + FORMS
                                : "is not in the catalogue; the nearest are " + listed));
    }

    private static String betterKnown(String first, String second) {
        return second.matches(".*/(modbus|xmodem|smbus|maxim|iso-hdlc)") ? second : first;
    }
}
