package dev.noisewire.core.internal.fit;

import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.Words;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.noise.Recording;
import dev.noisewire.core.internal.noise.Trace;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A fitted model, and how far it can be trusted.
 *
 * @param spells the flips that lie far from the one before them, each of which starts a spell of noise
 */
public record Fit(MarkovChannel model, Recording recording, List<Check> checks, long spells) {
    /** With fewer spells of noise, even the bit error rate is not known to within a fifth. */
    private static final int ENOUGH_SPELLS = 100;

    private static final int LONG_WORD = 1024;

    public static Fit of(Trace trace, MarkovChannel model) {
        List<Stretch> stretches = Stretch.of(trace, 1);
        // The words of Hamming's and Golay's codes, plain and at depths that fit 16 bytes, and then whole frames.
        List<List<Integer>> shapes =
                new ArrayList<>(List.of(List.of(7, 1), List.of(7, 16), List.of(23, 1), List.of(23, 5)));
        int packet = (int) Math.min(LONG_WORD, usualPacket(trace));
        shapes.add(List.of(Math.min(128, packet), 1));
        shapes.add(List.of(packet, 1));
        List<Check> checks = shapes.stream()
                .distinct()
                .map(shape -> new WordCounts(trace, stretches, shape.get(0), shape.get(1)))
                .flatMap(counts -> counts.checks(model, Fitter.independent(trace)).stream())
                .toList();
        double far = (double) trace.extent() / trace.flips() / 20;
        long spells = IntStream.range(0, trace.flips())
                .filter(flip -> flip == 0 || (double) (trace.offset(flip) - trace.offset(flip - 1)) > far)
                .count();
        return new Fit(model, trace.size(), checks, spells);
    }

    private static long usualPacket(Trace trace) {
        return trace.packets().stream()
                .collect(Collectors.groupingBy(
                        Trace.Packets::bits, TreeMap::new, Collectors.summingLong(Trace.Packets::count)))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse((long) LONG_WORD);
    }

    public double ber() {
        return (double) recording.flips() / (double) recording.bits();
    }

    public boolean hasTooFewFlips() {
        return spells < ENOUGH_SPELLS;
    }

    /** Returns the checks of each size and depth of word. */
    public Collection<List<Check>> byWord() {
        return checks.stream()
                .collect(Collectors.groupingBy(Check::word, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** Says how far the model can be trusted. */
    public List<String> finding() {
        List<String> sentences = new ArrayList<>();
        if (hasTooFewFlips()) {
            sentences.add("The flips are too few to tell how this line behaves: "
                    + Words.count(recording.flips(), "flip")
                    + (spells < recording.flips() ? ", in about " + Words.count(spells, "spell") + " of noise" : "")
                    + ". Take the model as a rough guess, and record about "
                    + Numbers.rounded(2.0 * ENOUGH_SPELLS / (double) spells, 1)
                    + " times as long.");
        } else if (model.states() == 1 && checks.stream().noneMatch(Check::isMiss)) {
            sentences.add(
                    "The flips look independent, so you need no model: use bsc:p=" + Numbers.scientific(ber()) + ".");
        }
        List<String> misses =
                byWord().stream().flatMap(word -> worstMiss(word).stream()).toList();
        if (!misses.isEmpty()) {
            sentences.add("The model misses by more than a factor of 2 on " + String.join("; on ", misses) + ".");
        } else if (!hasTooFewFlips()) {
            sentences.add(
                    "In every check, the model is within a factor of 2 of the recording, or within chance of it.");
        }
        return sentences;
    }

    private static Optional<String> worstMiss(List<Check> word) {
        return word.stream()
                .filter(Check::isMiss)
                .max(Comparator.comparingDouble(
                        check -> Math.abs((double) check.seen() - check.expected()) * Math.log(check.factor())))
                .map(check -> check.word() + " with " + check.flips() + " flips or more (" + check.seen() + " seen, "
                        + Numbers.rounded(check.expected(), 2) + " expected)");
    }
}
