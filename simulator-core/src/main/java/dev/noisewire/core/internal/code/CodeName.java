package dev.noisewire.core.internal.code;

import static java.util.stream.Collectors.joining;

import dev.noisewire.core.Conventions;
import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.Names;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A name such as {@code hamming-7-4}, taken apart. */
public record CodeName(Family family, int n, int k) {
    private static final Pattern FORM = Pattern.compile(
            "([a-z]+)(?:[-\\s(\\[]*(\\d{1,9})(?:[-\\s,;]+(\\d{1,9})((?:[-\\s,;]+(?:[tdm]=)?\\d{1,9}){0,3}))?\\s*[)\\]]?)?");
    private static final Pattern EXTRA = Pattern.compile("([tdm]=|)(\\d+)");

    private static final Pattern NOT_MODELLED = Pattern.compile("(ldpc|polar|turbo|rm|reed-? ?muller)(?![a-z]).*");

    /** The names that Ethernet and optical transport give their Reed-Solomon codes. */
    private static final Map<String, String> STANDARDS =
            Map.of("kp4", "rs-544-514", "kr4", "rs-528-514", "g709", "rs-255-239");

    /** Refuses a size that the family does not have, and gives the right one. */
    public static CodeName parse(String text) {
        return parse(text, OptionalLong.empty());
    }

    /** Takes the polynomial of the field in which a BCH code must exist, if that is not the usual one. */
    public static CodeName parse(String text, OptionalLong field) {
        Matcher form = FORM.matcher(standard(text).orElseGet(() -> canonical(text)));
        Family family = form.lookingAt() ? familyCalled(form.group(1)) : null;
        if (family == null) {
            String families = Stream.of(Family.values()).map(Names::of).collect(joining(", "));
            throw new IllegalArgumentException(
                    "'" + text + "' is not a code" + (isNotModelled(text) ? " that noisewire models" : "")
                            + "; the families are " + families + ", conv");
        }
        boolean whole = form.matches();
        if (family == Family.NONE && whole && form.group(2) == null) {
            return new CodeName(family, 1, 1);
        }
        if (!whole || form.group(2) == null) {
            throw new IllegalArgumentException("'" + text + "' is not a code; write it like "
                    + family.near(7, 4).get(0));
        }
        int n = Integer.parseInt(form.group(2));
        if (form.group(3) == null) {
            return withLength(text, family, n);
        }
        CodeName name = new CodeName(family, n, Integer.parseInt(form.group(3))).checked(field);
        EXTRA.matcher(form.group(4))
                .results()
                .forEach(extra -> name.checkExtra(extra.group(1), Integer.parseInt(extra.group(2)), field));
        return name;
    }

    /** Reads a name with one number, which is enough only for families where it can only be the length. */
    private static CodeName withLength(String text, Family family, int n) {
        if (family == Family.REPETITION || family == Family.GOLAY) {
            return new CodeName(family, n, family == Family.GOLAY ? 12 : 1).checked(OptionalLong.empty());
        }
        String meant = IntStream.rangeClosed(1, Limits.DATA_BITS)
                .filter(k -> !family.isAlgebraic() && k <= n && k >= n - Limits.CHECK_BITS)
                .mapToObj(k -> family.near(0, k).get(0))
                .filter(name -> name.n == n || name.k == n)
                .map(CodeName::toString)
                .collect(joining(" or "));
        throw new IllegalArgumentException("'" + text + "' needs two numbers, N and K; write it like "
                + (meant.isEmpty() ? family.near(7, 4).get(0) : meant));
    }

    /** Books add the distance d or the flips corrected t, often with no letter, and the bits m in a symbol. */
    private void checkExtra(String label, int number, OptionalLong field) {
        if (label.equals("m=")) {
            if (family != Family.RS || number != ReedSolomon.usualSymbolBits(n)) {
                throw new IllegalArgumentException("leave m=" + number + " out of the name of " + this
                        + (family == Family.RS
                                ? ", and give symbol-bits: " + number
                                : ", since N or field-polynomial sets its field"));
            }
            return;
        }
        int distance = (family.isBch() && field.isPresent()
                        ? Bch.of(this, field.getAsLong())
                        : structure(Conventions.DEFAULT))
                .distance();
        int corrects = (distance - 1) / 2;
        if ((number != distance || label.equals("t=")) && (number != corrects || label.equals("d="))) {
            throw new IllegalArgumentException(this + " has distance " + distance + " and corrects " + corrects
                    + ", so "
                    + (label.isEmpty() ? "the third number, " + number + ", is neither" : label + number + " is wrong")
                    + "; leave it out");
        }
    }

    /** Whether this has the form of a block code's own name. */
    public static boolean isName(String text) {
        return standard(text).isEmpty() && familyOf(text).isPresent();
    }

    /** Returns the code that a standard's name stands for, such as KP4. */
    public static Optional<String> standard(String text) {
        return Optional.ofNullable(STANDARDS.get(text.toLowerCase(Locale.ROOT).replaceAll("[-_. ]", "")));
    }

    /** Returns the family that a name starts with, whatever its numbers are. */
    public static Optional<Family> familyOf(String text) {
        Matcher form = FORM.matcher(standard(text).orElseGet(() -> canonical(text)));
        return Optional.ofNullable(form.matches() ? familyCalled(form.group(1)) : null);
    }

    /** Whether this names a well-known family that is not here, and so is no misspelling of one that is. */
    public static boolean isNotModelled(String text) {
        return NOT_MODELLED.matcher(canonical(text)).matches();
    }

    /** Takes a name as books write it too: Hamming(7,4), SEC-DED (72, 64), uncoded. */
    private static String canonical(String text) {
        return text.strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[_–]", "-")
                .replaceAll("(?:-?min)? ?= ?", "=")
                .replaceFirst("\\bn=(\\d+[\\s,;]+)k=", "$1")
                .replaceFirst("^(sec[- ]ded|(extended|ext|e)[- ]?hamming|hamming[- ]?(secded|extended))", "secded")
                .replaceFirst("^(extended|ext|e)[- ]?golay(?=\\D*24)", "golay")
                .replaceFirst("^rep(eat)?(?![a-z])", "repetition")
                .replaceFirst("^reed[- ]?solomon", "rs")
                .replaceFirst("^(extended|ext|e)[- ]?bch", "ebch")
                .replaceFirst("^uncoded$", "none");
    }

    private static @Nullable Family familyCalled(String name) {
        return Stream.of(Family.values())
                .filter(family -> Names.of(family).equals(name))
                .findAny()
                .orElse(null);
    }

    private CodeName checked(OptionalLong field) {
        if (!family.isAlgebraic() && (k < 1 || k > Limits.DATA_BITS)) {
            throw new IllegalArgumentException(
                    this + " has K = " + k + " data bits, but K must be from 1 to " + Limits.DATA_BITS);
        }
        if (k > n) {
            throw new IllegalArgumentException(this + " has more data than its length; N comes first, so did you mean "
                    + family.near(k, Math.max(n, 1)).get(0) + "?");
        }
        List<CodeName> near = family.near(n, k);
        if (family.isBch()) {
            Bch.checkLimits(this);
            field.ifPresent(polynomial -> Bch.of(this, polynomial));
        } else if (family == Family.RS && n > ReedSolomon.LONGEST) {
            throw new IllegalArgumentException(this + " needs symbols of over " + ReedSolomon.MOST_BITS
                    + " bits, which is the limit, so N is at most " + ReedSolomon.LONGEST + "; did you mean "
                    + near.get(0) + "?");
        }
        if (n > Family.MOST_REPEATS && family == Family.REPETITION) {
            throw new IllegalArgumentException(this + " has " + (n - k) + " check bits, but the limit is "
                    + (Family.MOST_REPEATS - 1) + "; the nearest is " + near.get(0));
        }
        if (family.isBch() ? field.isEmpty() && !Bch.exists(this) : !near.contains(this)) {
            throw new IllegalArgumentException("there is no " + Names.of(family) + "-" + n + "-" + k + "; did you mean "
                    + near.stream().map(CodeName::toString).collect(joining(" or ")) + "?"
                    + (family.isBch() ? Bch.inLargerField(this) : ""));
        }
        return this;
    }

    public Structure structure(Conventions conventions) {
        return family.structure(n, k, conventions);
    }

    @Override
    public String toString() {
        return family == Family.NONE ? "none" : Names.of(family) + "-" + n + "-" + k;
    }
}
