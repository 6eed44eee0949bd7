package dev.noisewire.config.internal.syntax;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds what a misspelt word was meant to be. */
public final class Suggestions {
    private Suggestions() {}

    /** Returns "did you mean …?" if a known word is close, and otherwise lists the known words. */
    public static String mend(String word, Collection<String> known) {
        return closest(word, known)
                .map(meant -> "did you mean '" + meant + "'?")
                .orElse("expected one of " + String.join(", ", known));
    }

    public static Optional<String> closest(String word, Collection<String> known) {
        int tolerance = Math.min(3, (word.length() + 2) / 3);
        return known.stream()
                .filter(candidate ->
                        word.length() <= candidate.length() + tolerance && distance(word, candidate) <= tolerance)
                .min(Comparator.comparingInt(candidate -> distance(word, candidate)));
    }

    private static int distance(String word, String candidate) {
        // A key that lacks its prefix, or is cut short, counts as one letter off.
        boolean part = candidate.endsWith("." + word) || (word.length() > 2 && candidate.startsWith(word));
        return part ? 1 : new DamerauLevenshteinDistance().apply(word, candidate);
    }
}
