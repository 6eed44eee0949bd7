package dev.noisewire.experiment.internal.choose;

import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.settings.Unit;
import dev.noisewire.core.Code;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.Words;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Estimate;
import dev.noisewire.core.internal.stats.Interval;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.experiment.internal.result.Evidence;
import dev.noisewire.experiment.internal.result.Labels;
import dev.noisewire.experiment.internal.result.Ranking;
import dev.noisewire.experiment.internal.result.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Puts the end of a search into a few sentences. */
final class Answer {
    /** No longer run is suggested. */
    private static final double MOST_BITS = 1e11;

    private final Problem problem;
    private final Chooser search;
    private final Measure measure;
    private final Measure merit;
    private final Labels labels;
    private final List<String> varied;
    private final List<String> sentences = new ArrayList<>();

    Answer(Problem problem, Chooser search) {
        this.problem = problem;
        this.search = search;
        measure = problem.measure();
        merit = problem.experiment().merit();
        List<Row> given = problem.bases().stream()
                .map(point -> new Row(point.givenSettings()))
                .toList();
        labels = new Labels(given);
        varied = Stream.of(Key.values())
                .filter(key -> key == Key.CODE
                        || key == Key.INTERLEAVE
                        || (key == Key.FRAME_CHECKSUM && problem.isFree(key))
                        || (key != Key.SYMBOL_BITS
                                && given.stream()
                                                .map(row -> row.get(key.column()))
                                                .filter(Objects::nonNull)
                                                .distinct()
                                                .count()
                                        > 1))
                .map(Key::column)
                .toList();
    }

    /** Takes why the search ended early, if it did. */
    List<String> sentences(Optional<Margin> margin, Optional<String> cutShort, Optional<String> otherFrames) {
        Optional<Contender> winner = search.winner();
        cutShort.ifPresent(why -> sentences.add(why
                + (winner.isPresent()
                        ? ", so this is only the best so far."
                        : ", before anything was known to meet the limit.")));
        if (problem.isLostAnyway()) {
            sentences.add(
                    "Nothing meets " + problem.target().inWords() + ": the link loses " + loss()
                            + " of its packets whole, and no code inside a packet can bring them back. Retransmission can, and the limit to set then is on corrupt_frame_rate.");
        }
        if (winner.isPresent()) {
            addWinner(winner.get(), margin);
        } else if (cutShort.isEmpty()) {
            addNearest(otherFrames);
        }
        addDisagreement(winner);
        if (cutShort.isEmpty()) {
            addUnsettled(winner.isPresent());
        }
        if (!search.finalists().isEmpty()) {
            addScope();
        }
        return sentences;
    }

    /** Names one design, other than the winner, on which the recording and the model differ. */
    private void addDisagreement(Optional<Contender> winner) {
        search.overruled().stream()
                .findFirst()
                .map(best -> "The model would have chosen " + name(best) + ", but on the recording that has "
                        + replayed(best))
                .or(() -> search.finalists().stream()
                        .filter(each -> each.looksOverruled() && !winner.equals(Optional.of(each)))
                        .findFirst()
                        .map(each ->
                                "The model's figure for " + name(each) + " is " + (each.qualifies() ? "over" : "under")
                                        + " the limit, but on the recording it has " + replayed(each)))
                .ifPresent(words -> sentences.add(words + ", and the recording wins."));
    }

    /** Says what the search and its figures leave out. */
    private void addScope() {
        boolean resends = merit == Measure.THROUGHPUT;
        if (problem.isFree(Key.CODE) && !problem.isScreened()) {
            sentences.add(
                    "No theory covers this noise and decoder, so few sizes of each family were tried. One between them may do a little better.");
        }
        if (resends && !measure.concernsChecksum()) {
            sentences.add(
                    "This limit counts frames before any is sent again. To limit only what gets past arq, set it on corrupt_frame_rate.");
        }
        if (problem.loss() > problem.givenLoss() && !problem.isLostAnyway()) {
            sentences.add("The link also loses " + loss()
                    + " of its packets whole, which no code inside a packet can bring back. "
                    + (measure == Measure.FRAME_ERROR_RATE
                            ? "That leaves a limit of " + Numbers.exact(problem.limit())
                                    + " for the frames that arrive, and the figures are for those."
                            : "The figures are for the frames that arrive.")
                    + (resends ? " To count the time that sending them again takes, give link.loss." : ""));
        }
    }

    private String loss() {
        return Unit.SHARE.say(problem.loss(), 2);
    }

    private void addWinner(Contender winner, Optional<Margin> margin) {
        Point point = winner.point;
        long added = point.lineBits() / Byte.SIZE
                - point.line().header()
                - point.link().payload();
        sentences.add((problem.isLostAnyway() ? "For the frames that do arrive, the best is " : "Choose ")
                + name(winner) + ". It gives "
                + error(winner) + (problem.isLostAnyway() && problem.givenLoss() > 0 ? " with the lost ones" : "")
                + ", at " + merit(winner) + ", and adds " + Words.count(added, "byte")
                + " to each payload of "
                + point.link().payload() + (point.link().crc().isPresent() ? ", checksum included." : "."));
        margin.ifPresent(room -> sentences.add(
                room.factor() < 1.02
                        ? room.isLeast()
                                ? "No margin could be shown for a noisier link."
                                : "It has next to no margin for a noisier link."
                        : "The link may get " + (room.isLeast() ? "at least " : "about ")
                                + room.decibels()
                                        .map(decibels -> Numbers.rounded(decibels, 2) + " dB worse")
                                        .orElse(
                                                room.factor() < 2
                                                        ? Math.round(100 * room.factor() - 100) + "% noisier"
                                                        : Unit.count(room.factor(), 2) + " times as noisy")
                                + " before it misses the limit."));
        if (winner.isOverruled()) {
            sentences.add("The model says that it misses the limit, but on the recording it has " + replayed(winner)
                    + ", and the recording wins.");
        } else if (winner.isConfirmed()) {
            sentences.add("A run on a fresh seed confirmed it" + (isWeighted(winner) ? ", by a weighted estimate" : "")
                    + winner.replay
                            .map(any -> ", and on the recording it has " + replayed(winner))
                            .orElse("") + ".");
        } else if (!problem.isLostAnyway()) {
            boolean byTheory = winner.result().prediction().of(measure).bounds().high() <= problem.limit();
            sentences.add((byTheory
                            ? "That it meets the limit rests on exact theory alone"
                                    + (winner.isFresh
                                            ? ": a run on a fresh seed agrees with it, but is not sharp enough to confirm it."
                                            : ".")
                            : "It has not been confirmed on a fresh seed.")
                    + winner.replay
                            .map(any -> " On the recording it has " + replayed(winner) + ".")
                            .orElse(""));
        }
    }

    private void addNearest(Optional<String> otherFrames) {
        boolean open = !search.unsettled().isEmpty() || search.unreached() > 0;
        // Beside a design that may yet meet the limit, a far miss would only mislead.
        Optional<String> nearest = search.finalists().stream()
                .filter(each -> search.unsettled().isEmpty()
                        && !each.meets().orElse(true)
                        && Math.min(each.mostMerit(), each.merit().value().orElse(Double.MAX_VALUE))
                                >= Ranking.NEXT_TO_NOTHING * each.cleanMerit())
                .filter(each -> each.error().bounds().low() > problem.limit() || each.replayedRate() > problem.limit())
                .min(Comparator.comparingDouble(each -> Math.max(
                        each.error().value().orElse(each.error().bounds().low()),
                        each.replay.isPresent() ? each.replayedRate() : 0)))
                .map(each ->
                        " The nearest miss is " + name(each) + ", which gives " + error(each) + ", at " + merit(each)
                                + each.replay
                                        .map(any -> ", and has " + replayed(each) + " on the recording")
                                        .orElse("") + ".");
        sentences.add((problem.isLostAnyway()
                        ? "Nor does anything meet it for the frames that arrive."
                        : "Nothing " + (open ? "is known to meet " : "meets ")
                                + problem.target().inWords() + ".")
                + nearest.orElse(open ? "" : " With every design, next to nothing gets through."));
        if (open) {
            return;
        }
        List<String> remedies = new ArrayList<>();
        otherFrames.ifPresent(remedies::add);
        if (Stream.of(Key.CODE, Key.INTERLEAVE).anyMatch(key -> !problem.isFree(key))) {
            remedies.add(
                    "Leaving out " + (problem.isFree(Key.CODE) ? "interleave" : "code") + " would widen the search.");
        }
        if (!measure.concernsChecksum() && !problem.isLostAnyway() && nearest.isPresent()) {
            remedies.add(
                    "Retransmission would help: with arq, rejected frames are sent again, and the limit to set is on corrupt_frame_rate.");
        } else if (!problem.isFree(Key.FRAME_CHECKSUM) && measure.concernsChecksum()) {
            remedies.add("A wider checksum would help; leave out frame.checksum to have it chosen.");
        }
        sentences.addAll(remedies);
    }

    private void addUnsettled(boolean hasWinner) {
        List<Contender> open = search.unsettled();
        long others = open.size() + search.unreached() - 1;
        if (others < 0) {
            return;
        }
        String more = others == 0 ? "" : ", nor could " + Words.count(others, "other");
        sentences.add(open.stream()
                .findFirst()
                .map(first -> StringUtils.capitalize(hasWinner ? "a better choice might be " : "it might be met by ")
                        + name(first) + ", at " + merit(first) + ", but that could not be settled" + more + ". "
                        + whyOpen(first))
                .orElse(Words.count(others + 1, "design") + " that might " + (hasWinner ? "be better" : "meet it")
                        + " could not be settled in time. A list of codes narrows the search."));
    }

    private String whyOpen(Contender open) {
        if (open.measured().filter(rate -> rate.value() > 0).isPresent()) {
            return "Its interval still spans the limit; a larger stop.bits may tell.";
        }
        // With no event, the bound falls as fast as the run grows.
        Optional<Double> bits = open.measurement
                .filter(counted -> !isWeighted(open))
                .flatMap(counted -> open.measured()
                        .flatMap(Estimate::interval)
                        .map(bounds -> 2
                                * bounds.high()
                                / problem.limit()
                                * (double) (counted.tally().get(Count.FRAMES) * open.point.payloadBits())))
                .filter(needed -> needed <= MOST_BITS);
        if (bits.isPresent()) {
            return "No such error was seen, but its run was too short; a stop.bits of "
                    + String.format(Locale.ROOT, "%.0e", bits.get()).replaceFirst("\\+0?", "") + " may tell.";
        }
        return "No such error was seen, but they are too rare for theory or a run to bound"
                + (open.outlook.likely() > 0 && open.point.link().crc().isPresent() && measure.concernsChecksum()
                        ? "; by the rule of thumb for a CRC, it "
                                + (open.outlook.likely() <= problem.limit() ? "meets" : "misses") + " the limit."
                        : ".");
    }

    private String name(Contender contender) {
        Row settings = new Row(contender.point.givenSettings());
        Code code = contender.point.link().code();
        return labels.name(varied, settings)
                .replaceFirst(
                        "^(rs-\\d+-\\d+)",
                        code.symbolBits() == Byte.SIZE ? "$1" : "$1 of " + code.symbolBits() + "-bit symbols");
    }

    private static boolean isWeighted(Contender contender) {
        return contender
                .measurement
                .filter(counted -> counted.method().isTilted())
                .isPresent();
    }

    private String error(Contender contender) {
        Evidence error = contender.error();
        boolean exact = error.bounds().low() == error.bounds().high();
        Optional<Double> value = (error.basis() == Evidence.Basis.MEASUREMENT
                        ? contender.measured().map(Estimate::value)
                        : error.value())
                .filter(number -> exact || number > 0);
        boolean below = error.bounds().low() <= problem.limit();
        String side = value.isPresent() ? exact ? "" : "about " : below ? "at most " : "at least ";
        String words = measure.inWords(
                value.orElse(below ? error.bounds().high() : error.bounds().low()), 2);
        return (measure.unit() == Unit.PER_HOUR ? side + words : words.replace(" of ", " of " + side)) + error.source();
    }

    private String merit(Contender contender) {
        Interval bounds = contender.merit().bounds();
        boolean sharp = bounds.high() - bounds.low() < 2e-3 * bounds.high();
        return "a " + merit.heading() + " of "
                + (sharp || contender.merit().value().isPresent()
                        ? (sharp ? "" : "about ") + merit.unit().say(contender.rank(), 3)
                        : "up to " + merit.unit().say(contender.mostMerit(), 3));
    }

    private String replayed(Contender contender) {
        Tally tally = contender.replay.orElseThrow().tally();
        String event = switch (measure.rate()) {
            case FRAME_ERROR_RATE -> "spoilt frame";
            case CORRUPT_FRAME_RATE -> "corrupt frame";
            case WORD_ERROR_RATE -> "failed codeword";
            default -> "wrong bit";
        };
        return Words.count(tally.events(measure.rate()), event)
                + String.format(Locale.ROOT, " in %,d", tally.trials(measure.rate()));
    }
}
