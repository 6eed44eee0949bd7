package dev.noisewire.experiment.internal.choose;

import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.core.internal.Cancellation;
import dev.noisewire.experiment.internal.result.Ranking;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One family's designs that the screen cannot rule out, with those that could deliver most first. It screens no more than it must. */
final class Shortlist {
    /** A ladder, by its next rung. */
    private record Rung(Design design, double cleanMerit, int ladder) {}

    private final Screen screen;
    private final Measure merit;
    private final Problem problem;
    private final List<Iterator<Design>> ladders;
    private final Queue<Rung> rungs = new PriorityQueue<>(
            Comparator.<Rung>comparingDouble(rung -> -rung.cleanMerit).thenComparingInt(Rung::ladder));
    private final Queue<Screen.Outlook> waiting =
            new PriorityQueue<>(Comparator.<Screen.Outlook>comparingDouble(each -> -each.mostMerit())
                    .thenComparingDouble(Screen.Outlook::likely)
                    .thenComparingInt(each -> each.design().depth()));
    private final List<Screen.Outlook> listed = new ArrayList<>();
    private final List<Screen.Outlook> screened = new ArrayList<>();

    Shortlist(Problem problem, Screen screen, List<Iterator<Design>> ladders) {
        this.screen = screen;
        this.ladders = ladders;
        merit = problem.experiment().merit();
        this.problem = problem;
        IntStream.range(0, ladders.size()).forEach(this::climb);
    }

    private void climb(int ladder) {
        if (ladders.get(ladder).hasNext()) {
            Design design = ladders.get(ladder).next();
            rungs.add(new Rung(design, design.cleanMerit(merit), ladder));
        }
    }

    /** Returns the design at a place in the list, unless it could deliver no more than a floor. */
    Optional<Screen.Outlook> get(int place, double floor) {
        while (listed.size() <= place) {
            double unscreened = rungs.isEmpty() ? 0 : rungs.element().cleanMerit;
            if (!waiting.isEmpty() && waiting.element().mostMerit() >= unscreened) {
                listed.add(waiting.remove());
            } else if (unscreened > floor) {
                screenNext();
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(listed.get(place)).filter(each -> each.mostMerit() > floor);
    }

    /** Returns the list down to a floor. It is screened only as far as the stream is read. */
    Stream<Screen.Outlook> above(double floor) {
        return IntStream.iterate(0, place -> place + 1)
                .mapToObj(place -> get(place, floor))
                .takeWhile(Optional::isPresent)
                .map(Optional::get);
    }

    private void screenNext() {
        Cancellation.check();
        Screen.Outlook outlook = screen.of(rungs.element().design);
        Rung rung = rungs.remove();
        climb(rung.ladder);
        screened.add(outlook);
        if (outlook.least() <= problem.screenedAt(rung.design)
                && outlook.mostMerit() >= Ranking.NEXT_TO_NOTHING * rung.cleanMerit) {
            waiting.add(outlook);
        }
    }

    /** Returns all that have been screened so far, whether they passed or not. */
    List<Screen.Outlook> screened() {
        return screened;
    }
}
