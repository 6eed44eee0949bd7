package dev.noisewire.core.internal.code;

import static java.util.stream.Collectors.joining;

import dev.noisewire.core.Conventions;
import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.Names;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A name such as {@code hamming-7-4}, taken apart. */
public record CodeName(Family family, int n, int k) {
    private static final Pattern FORM =
            Pattern.compile("([a-z]+)(?:[-\\s(\\[]*(\\d{1,9})[-\\s,;]+(\\d{1,9})\\s*[)\\]]?)?");

    /** Refuses a size that the family does not have, and gives the right one. */
    public static CodeName parse(String text) {
        Matcher form = match(text);
        Family family = form.lookingAt() ? familyCalled(form.group(1)) : null;
        if (family == null) {
            String families = Stream.of(Family.values()).map(Names::of).collect(joining(", "));
            throw new IllegalArgumentException("'" + text + "' is not a code; the families are " + families);
        }
        boolean whole = form.matches();
        if (family == Family.NONE && whole && form.group(2) == null) {
            return new CodeName(family, 1, 1);
        }
        if (!whole || form.group(2) == null) {
            throw new IllegalArgumentException("'" + text + "' is not a code; write it like "
                    + family.near(7, 4).get(0));
        }
        return new CodeName(family, Integer.parseInt(form.group(2)), Integer.parseInt(form.group(3))).checked();
    }

    public static boolean isName(String text) {
        Matcher form = match(text);
        return form.matches() && familyCalled(form.group(1)) != null;
    }

    /** Takes a name as books write it too: Hamming(7,4), SEC-DED (72, 64), uncoded. */
    private static Matcher match(String text) {
        return FORM.matcher(text.strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[_–]", "-")
                .replaceFirst("^sec[- ]ded", "secded")
                .replaceFirst("^uncoded$", "none"));
    }

    private static @Nullable Family familyCalled(String name) {
        return Stream.of(Family.values())
                .filter(family -> Names.of(family).equals(name))
                .findAny()
                .orElse(null);
    }

    private CodeName checked() {
        if (k < 1 || k > Limits.DATA_BITS) {
            throw new IllegalArgumentException(
                    this + " has K = " + k + " data bits, but K must be from 1 to " + Limits.DATA_BITS);
        }
        if (k > n) {
            throw new IllegalArgumentException(this + " has more data bits than bits; N comes first, so did you mean "
                    + family.near(k, Math.max(n, 1)).get(0) + "?");
        }
        List<CodeName> near = family.near(n, k);
        if (n - k > Limits.CHECK_BITS && (family == Family.BCH || family == Family.REPETITION)) {
            throw new IllegalArgumentException(this + " has " + (n - k) + " check bits, but the limit is "
                    + Limits.CHECK_BITS + "; the nearest is " + near.get(0));
        }
        if (!near.contains(this)) {
            throw new IllegalArgumentException("there is no " + Names.of(family) + "-" + n + "-" + k + "; did you mean "
                    + near.stream().map(CodeName::toString).collect(joining(" or ")) + "?");
        }
        return this;
    }

    public ParityCheckMatrix matrix(Conventions conventions) {
        return family.matrix(n, k, conventions);
    }

    @Override
    public String toString() {
        return family == Family.NONE ? "none" : Names.of(family) + "-" + n + "-" + k;
    }
}
