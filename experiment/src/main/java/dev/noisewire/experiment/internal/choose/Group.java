package dev.noisewire.experiment.internal.choose;

import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Designs among which the user will want to know the best: a family, or one of the codes that they gave. Not thread-safe. */
final class Group {
    final Shortlist shortlist;
    final boolean isFamiliar;

    /** The designs that have been built so far. */
    final List<Contender> contenders = new ArrayList<>();

    private final Problem problem;
    private final IdentityHashMap<Screen.Outlook, Optional<Contender>> built = new IdentityHashMap<>();

    private Group(Problem problem, Shortlist shortlist, boolean isFamiliar) {
        this.problem = problem;
        this.shortlist = shortlist;
        this.isFamiliar = isFamiliar;
    }

    /** Returns the families from the simplest on, or else the user's codes. */
    static List<Group> of(Problem problem) {
        Designs designs = new Designs(problem);
        Screen screen = new Screen(problem);
        return problem.isFree(Key.CODE)
                ? Stream.of(Tier.values())
                        .map(tier ->
                                new Group(problem, new Shortlist(problem, screen, designs.of(tier)), tier.isFamiliar()))
                        .toList()
                : problem.bases().stream()
                        .map(Point::code)
                        .distinct()
                        .map(code -> new Group(problem, new Shortlist(problem, screen, designs.of(code)), true))
                        .toList();
    }

    /** Builds a design, once. Returns nothing if it does not suit the link. */
    Optional<Contender> contender(Screen.Outlook outlook) {
        return built.computeIfAbsent(outlook, unused -> {
            Optional<Contender> contender =
                    outlook.design().point().map(point -> new Contender(problem, outlook, point));
            contender.ifPresent(contenders::add);
            return contender;
        });
    }

    boolean hasBuilt(Screen.Outlook outlook) {
        return built.containsKey(outlook);
    }

    Optional<Contender> best() {
        return contenders.stream().filter(Contender::qualifies).max(Comparator.comparingDouble(Contender::rank));
    }

    /** Returns the design that comes nearest to the limit, as far as that is known. */
    Optional<Contender> nearest() {
        Optional<Contender> replayed = contenders.stream()
                .filter(each -> each.replayedRate() > problem.limit())
                .min(Comparator.comparingDouble(Contender::replayedRate));
        Optional<Contender> open =
                contenders.stream().filter(each -> each.meets().isEmpty()).min(Contender.MOST_PROMISING);
        Optional<Contender> measured = contenders.stream()
                .filter(each -> Double.isNaN(each.outlook.likely()))
                .min(Comparator.comparingDouble(each -> each.error().bounds().high()));
        return open.or(() -> replayed)
                .or(() -> measured)
                .or(() -> shortlist.screened().stream()
                        .sorted(Comparator.comparingDouble(Screen.Outlook::likely)
                                .thenComparingDouble(each -> each.design().rate()))
                        .flatMap(outlook -> contender(outlook).stream())
                        .findFirst());
    }

    /** Returns the safest design that is a little cheaper, and the same for a little dearer. They show the trade. */
    List<Contender> neighbours(Contender winner) {
        double own = winner.cleanMerit();
        shortlist.get(Integer.MAX_VALUE, 0.9 * own);
        Measure merit = problem.experiment().merit();
        List<Contender> neighbours = new ArrayList<>();
        for (double side : new double[] {1, -1}) {
            ToDoubleFunction<Screen.Outlook> away =
                    each -> side * (each.design().cleanMerit(merit) / own - 1);
            shortlist.screened().stream()
                    .filter(each -> away.applyAsDouble(each) > Chooser.IMMATERIAL && away.applyAsDouble(each) < 0.1)
                    .filter(each -> side > 0
                            ? each.likely() < 100 * problem.limit()
                            : each.likely() < winner.outlook.likely() / 3)
                    .min(
                            side > 0
                                    ? Comparator.comparingDouble(Screen.Outlook::likely)
                                    : Comparator.comparingDouble(away).thenComparingDouble(Screen.Outlook::likely))
                    .flatMap(outlook -> contender(outlook))
                    .ifPresent(neighbours::add);
        }
        return neighbours;
    }
}
