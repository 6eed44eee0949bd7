package dev.noisewire.config.internal;

import dev.noisewire.core.internal.Names;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells a list's commas from decimal commas and thousands separators, and refuses where that cannot be done. */
final class Commas {
    private Commas() {}

    /**
     * Checks a list as it was split.
     *
     * @param tight for each item, whether it follows a comma with no space between
     */
    static void check(List<Value> items, List<Boolean> tight) {
        boolean someSpaced = tight.stream().skip(1).anyMatch(follows -> !follows);
        for (int i = 1; i < items.size(); i++) {
            if (tight.get(i)
                    && items.get(i - 1) instanceof Value.Scalar before
                    && items.get(i) instanceof Value.Scalar after
                    && mayBeOneNumber(before, after.text().toLowerCase(Locale.ROOT), someSpaced)) {
                throw before.error(problem(before.text() + "," + after.text())
                        + ". If these are two values, put a space after the comma");
            }
        }
    }

    private static boolean mayBeOneNumber(Value.Scalar before, String after, boolean someSpaced) {
        if (!before.text().matches("[+-]?\\d+") || !after.matches("\\d+(e[+-]?\\d+)?\\s*[%a-z]*")) {
            return false;
        }
        String key = before.origin().key();
        Optional<Quantity> real = Stream.of(NoiseKey.values())
                .filter(noise -> noise.isReal() && key.endsWith("." + Names.of(noise)))
                .map(NoiseKey::quantity)
                .findAny();
        boolean zeroThenRate = before.text().equals("0") && after.contains("e");
        return after.matches("0\\d.*")
                || (real.isPresent() && someSpaced)
                || (real.equals(Optional.of(Quantity.PROBABILITY)) && !zeroThenRate);
    }

    static String problem(String number) {
        return "'" + number + "' has a comma inside a number; write decimals with a point, as in 0.001, and"
                + " thousands as in 1000000 or 1_000_000";
    }
}
