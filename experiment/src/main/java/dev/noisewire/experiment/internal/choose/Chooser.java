package dev.noisewire.experiment.internal.choose;

import dev.noisewire.config.internal.settings.Key;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the design that meets the limit and delivers most. What a design delivers on a clean line is known beforehand, so the search goes
 * down that order, and ends when no further one could win. One thread runs it, and what it holds is true whenever that is cancelled.
 */
final class Chooser {
    /** A design that could lead by no more than this share is not worth the search. */
    static final double IMMATERIAL = 0.003;

    /** Designs this close are equals, and the simplest wins. */
    private static final double EQUAL = 1e-4;

    /** The reckoned seconds for finding the winner, and for finding each simpler family's best. Wrong frames that pass are far rarer. */
    private static final double FOR_WINNER = 4;

    private static final double FOR_FAMILY = 0.4;
    private static final double GENEROUS = 5;

    /** How many of the most promising open designs get a last, longer turn. */
    private static final int LAST_TURNS = 2;

    /** The most codes of the user's own list that get a row. */
    private static final int MOST_GIVEN = 10;

    private final Problem problem;
    private final Examiner examiner;
    private final List<Group> groups = new ArrayList<>();
    private final double generosity;
    private final Set<Contender> finalists = new LinkedHashSet<>();
    private List<Map.Entry<Group, Screen.Outlook>> listed = List.of();
    private boolean isComplete;
    private volatile String progress = "";
    private volatile double done;

    Chooser(Problem problem, Examiner examiner) {
        this.problem = problem;
        this.examiner = examiner;
        generosity = (problem.measure().concernsChecksum() ? GENEROUS : 1)
                * (problem.experiment().stop().bitsGiven() ? GENEROUS : 1);
    }

    void run() throws IOException {
        progress = "listing the designs";
        groups.addAll(Group.of(problem));
        double end = examiner.spent() + FOR_WINNER * generosity;
        findProvable(groups);
        // A good CRC with no code is often hard to beat, and word theory alone cannot show that.
        settle(groups.subList(0, 1), examiner.spent() + FOR_FAMILY * generosity, Examiner.FAIR);
        Optional<Contender> leader;
        do {
            listed = settle(groups, end, Examiner.MOST);
            giveLastTurns();
            for (Group group : rivals()) {
                findProvable(List.of(group));
                settle(List.of(group), examiner.spent() + FOR_FAMILY * generosity, Examiner.FAIR);
            }
            leader = winner();
            if (leader.isPresent()) {
                progress = "confirming " + leader.get().point.codeName();
                examiner.confirm(leader.get(), Examiner.FAIR, Examiner.MOST);
            }
            end = Math.max(end, examiner.spent() + FOR_FAMILY);
        } while (!winner().equals(leader));
        done = 0.9;
        addFinalists();
        isComplete = true;
    }

    /** Whether the screen expects any design to meet a problem's limit. */
    static boolean expectsAny(Problem problem) {
        return Group.of(problem).stream()
                .anyMatch(group -> group.shortlist.above(0).anyMatch(outlook -> outlook.provable() <= problem.limit()));
    }

    /** Time may run out while every design has had only a glance, and the answer must not name one of those as the open question. */
    private void giveLastTurns() throws IOException {
        boolean insists = winner().isEmpty() || problem.experiment().stop().bitsGiven();
        for (int turn = 0; turn < LAST_TURNS && !unsettled().isEmpty(); turn++) {
            progress = "trying " + unsettled().get(0).point.codeName();
            examiner.settle(unsettled().get(0), floor(groups), insists ? Examiner.MOST : Examiner.FAIR);
        }
    }

    /** Finds a first design that theory alone shows to meet the limit, so that there is an answer early, and a floor for the rest. */
    private void findProvable(List<Group> among) throws IOException {
        // The strong families come first, since they set the highest floor.
        for (int i = among.size() - 1; i >= 0; i--) {
            Group group = among.get(i);
            // Where the recording keeps overruling the model, a much stronger design is needed, so the steps grow.
            for (int place = 0, step = 1;
                    group.shortlist.get(place, floor(among)).isPresent();
                    place++) {
                Screen.Outlook next = group.shortlist.get(place, 0).orElseThrow();
                if (next.provable() <= problem.limit()) {
                    examine(group, next, floor(among), Examiner.FAIR);
                    place += step - 1;
                    step *= 2;
                }
            }
        }
    }

    /** Examines every design that could lead these groups, until a time is spent. Returns all that it meant to examine. */
    private List<Map.Entry<Group, Screen.Outlook>> settle(List<Group> among, double end, int effort)
            throws IOException {
        List<Map.Entry<Group, Screen.Outlook>> open = new ArrayList<>();
        among.forEach(
                group -> group.shortlist.above(floor(among)).forEach(outlook -> open.add(Map.entry(group, outlook))));
        open.sort(Comparator.comparingDouble(entry -> -entry.getValue().mostMerit()));
        // Those that are likely to meet the limit come first, since one that does spares all below it.
        double half = (examiner.spent() + end) / 2;
        pass(
                among,
                open.stream()
                        .filter(entry -> entry.getValue().likely() <= problem.limit())
                        .toList(),
                half,
                effort);
        // A design that lies right on the limit must not use up the time before the others have had any.
        for (int most = Math.min(effort, Examiner.FAIR); most <= effort; most++) {
            // With nothing that qualifies yet, going on down the list would find only more that are open.
            pass(among, open, end, floor(among) == 0 ? Math.max(most, effort - 1) : most);
        }
        return open;
    }

    private void pass(List<Group> among, List<Map.Entry<Group, Screen.Outlook>> designs, double end, int effort)
            throws IOException {
        double floor = floor(among);
        for (Map.Entry<Group, Screen.Outlook> entry : designs) {
            if (entry.getValue().mostMerit() > floor && examiner.spent() < end) {
                examine(entry.getKey(), entry.getValue(), floor, effort);
                floor = floor(among);
            }
        }
    }

    private void examine(Group group, Screen.Outlook outlook, double floor, int effort) throws IOException {
        Optional<Contender> contender = group.contender(outlook);
        if (contender.isPresent()) {
            progress = "trying " + contender.get().point.codeName()
                    + winner().map(best -> " | best so far " + best.point.codeName() + ", "
                                    + problem.experiment().merit().unit().say(best.rank(), 3))
                            .orElse("");
            examiner.settle(contender.get(), floor, effort);
            done = Math.max(done, Math.min(0.9, examiner.spent() / FOR_WINNER / generosity));
        }
    }

    private static double floor(List<Group> among) {
        return (1 + IMMATERIAL)
                * among.stream()
                        .flatMap(group -> group.best().stream())
                        .mapToDouble(Contender::rank)
                        .max()
                        .orElse(0);
    }

    Optional<Contender> winner() {
        double top = floor(groups) / (1 + IMMATERIAL);
        return groups.stream()
                .flatMap(group -> group.best().stream())
                .filter(best -> best.rank() >= top * (1 - EQUAL))
                .findFirst();
    }

    /** Returns the families that are simpler than the winner's, or else the user's first codes. */
    private List<Group> rivals() {
        Optional<Contender> winner = winner();
        return problem.isFree(Key.CODE)
                ? groups.stream()
                        .takeWhile(group ->
                                winner.filter(group.contenders::contains).isEmpty())
                        .toList()
                : groups.stream().limit(MOST_GIVEN).toList();
    }

    private void addFinalists() throws IOException {
        List<Contender> others = new ArrayList<>();
        for (Group group : rivals()) {
            group.best()
                    .or(() -> group.nearest().filter(any -> group.isFamiliar || winner().isEmpty()))
                    .ifPresent(others::add);
        }
        unsettled().stream().findFirst().ifPresent(others::add);
        overruled().stream().findFirst().ifPresent(others::add);
        Optional<Contender> winner = winner();
        for (Contender other : others) {
            progress = "measuring " + other.point.codeName();
            finalists.add(other);
            if (!winner.equals(Optional.of(other))) {
                examiner.describe(other);
            }
        }
        List<Contender> neighbours = groups.stream()
                .flatMap(group ->
                        winner.filter(group.contenders::contains).map(group::neighbours).orElse(List.of()).stream())
                .toList();
        for (Contender neighbour : neighbours) {
            examiner.describe(neighbour);
            if (neighbour.meets().isPresent()) {
                finalists.add(neighbour);
            }
        }
        // A fresh run may settle a design that the search left open.
        for (Optional<Contender> leader = winner; !winner().equals(leader); ) {
            leader = winner();
            if (leader.isPresent()) {
                examiner.confirm(leader.get(), Examiner.FAIR, Examiner.MOST);
            }
        }
    }

    /** Returns the designs that might beat the winner, and are not known to miss the limit, with the likeliest to meet it first. */
    List<Contender> unsettled() {
        double floor = floor(groups);
        return all().filter(each ->
                        each.meets().isEmpty() && each.mostMerit() > floor && each.outlook.least() <= problem.limit())
                .sorted(Contender.MOST_PROMISING)
                .toList();
    }

    /** Returns how many more might beat it, but were never examined. */
    long unreached() {
        double floor = floor(groups);
        return listed.stream()
                .filter(each ->
                        each.getValue().mostMerit() > floor && !each.getKey().hasBuilt(each.getValue()))
                .count();
    }

    /** Returns the designs that the model would have put ahead of the winner, but for the recording, the best first. */
    List<Contender> overruled() {
        double floor = floor(groups);
        return all().filter(each -> each.isOverruled() && !each.qualifies() && each.rank() > floor)
                .sorted(Comparator.comparingDouble(each -> -each.rank()))
                .toList();
    }

    private Stream<Contender> all() {
        return groups.stream().flatMap(group -> group.contenders.stream());
    }

    /** Returns the winner and those that stand beside it, the simplest family first, and within one the cheapest. */
    List<Contender> finalists() {
        Optional<Contender> winner = winner();
        return groups.stream()
                .flatMap(group -> group.contenders.stream()
                        .filter(each -> finalists.contains(each)
                                || winner.equals(Optional.of(each))
                                || (!isComplete && group.best().equals(Optional.of(each))))
                        .sorted(Comparator.comparingDouble(each -> -each.cleanMerit())))
                .toList();
    }

    /** Returns how many designs have been looked at. */
    long screened() {
        return groups.stream()
                .mapToLong(group -> group.shortlist.screened().size())
                .sum();
    }

    /** Says what it is doing. Any thread may call this, and {@link #done}. */
    String progress() {
        return progress;
    }

    double done() {
        return done;
    }
}
