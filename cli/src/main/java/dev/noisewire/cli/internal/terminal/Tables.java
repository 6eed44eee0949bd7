package dev.noisewire.cli.internal.terminal;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Question;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.NoiseKey;
import dev.noisewire.config.internal.settings.NoiseKind;
import dev.noisewire.experiment.internal.result.Axes;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.result.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Which tables a command shows. One says what the code did and one what became of the frames, and the plotted column's comes first. A link that repeats frames has a third before them. */
public final class Tables {
    private static final String OF_CODEWORDS = "What the code did";
    private static final String OF_FRAMES = "What became of the frames, after the code and the checksum";

    private static final String OF_TRAFFIC = "What the link delivered, in bits a second and in seconds";

    private final List<String> title = new ArrayList<>();
    private final List<ResultTable> tables = new ArrayList<>();
    private final List<Row> settings;
    private final Question question;
    private final boolean showsTraffic;

    private Tables(Experiment experiment, String subtitle) {
        title.addAll(Text.wrap(experiment.name(), Text.WIDTH));
        title.addAll(Text.wrap(Text.count(experiment.points().size(), "point") + ", " + subtitle, Text.WIDTH));
        settings = experiment.points().stream()
                .map(point -> new Row(point.givenSettings()))
                .toList();
        question = experiment.question();
        showsTraffic = experiment.usesArq() || question.plot() == Measure.THROUGHPUT;
    }

    public static Tables measured(Experiment experiment) {
        Tables tables = new Tables(experiment, "each until " + experiment.stop());
        Measure ofWords = tables.leading(false, Measure.RESIDUAL_BER);
        Measure ofFrames = tables.leading(
                true, isTimed(experiment) ? Measure.CORRUPT_FRAMES_PER_HOUR : Measure.CORRUPT_FRAME_RATE);
        Column rejected = Column.rate("rejected", "share of frames that the receiver knew to be bad", Row::rejected);
        Stream<Column> others = Stream.of(Measure.CORRUPT_FRAME_RATE, Measure.GOODPUT, Measure.DELIVERED_BER)
                .filter(measure -> measure != ofFrames)
                .limit(2)
                .map(measure -> Column.of(measure, ""));
        return tables.with(
                Stream.concat(outcomes(""), Column.inFull(ofWords).stream()),
                Stream.of(Stream.of(rejected), others, Column.inFull(ofFrames).stream())
                        .flatMap(columns -> columns),
                Stream.concat(
                        Stream.of(
                                Column.rate(
                                        "sends per\u00a0frame",
                                        "transmissions for each frame that the receiver kept",
                                        row -> row.number(Rows.TRANSMISSIONS)),
                                Column.rate(
                                        "mean latency",
                                        "from a frame's first bit to its delivery in order",
                                        row -> row.number(Rows.LATENCY_MEAN)),
                                Column.rate(
                                        "p99 latency",
                                        "what 99 of 100 frames do not exceed",
                                        row -> row.number(Rows.LATENCY_P99))),
                        Column.inFull(Measure.THROUGHPUT).stream()));
    }

    public static Tables theory(Experiment experiment) {
        Tables tables = new Tables(experiment, "exact theory");
        boolean timed = isTimed(experiment);
        return tables.with(
                Stream.concat(
                        outcomes(Row.THEORY),
                        Stream.of(
                                        tables.leading(false, Measure.RESIDUAL_BER),
                                        Measure.RESIDUAL_BER,
                                        Measure.WORD_ERROR_RATE)
                                .filter(measure ->
                                        measure != Measure.CORRECTED_RATE && measure != Measure.UNCORRECTABLE_RATE)
                                .distinct()
                                .map(measure -> Column.of(measure, Row.THEORY))),
                Stream.of(Measure.values())
                        .filter(measure -> measure.concernsFrames()
                                && measure != Measure.THROUGHPUT
                                && (timed || !measure.needsLinkRate()))
                        .map(measure -> Column.of(measure, Row.THEORY)),
                Stream.of(Measure.FRAME_ERROR_RATE, Measure.GOODPUT, Measure.THROUGHPUT)
                        .map(measure -> Column.of(measure, Row.THEORY)));
    }

    public static Tables thresholds(Experiment experiment) {
        Question.Target target = experiment.question().target().orElseThrow();
        Tables tables = new Tables(experiment, "exact theory");
        List<Column> columns = new ArrayList<>(List.of(Column.rate(
                "channel BER",
                "the flip rate of the worst noise that meets the limit",
                row -> row.number(Measure.CHANNEL_BER, Row.THEORY))));
        if (tables.settings.stream().anyMatch(row -> row.get(NoiseKey.EBN0_DB.column()) != null)) {
            columns.add(decibels("Eb/N0 (dB)", "", NoiseKey.EBN0_DB.column()));
        }
        // There is no bare BPSK to compare a bursty line with.
        if (target.measure() == Measure.RESIDUAL_BER
                && experiment.points().stream().anyMatch(point -> point.noise().kind() != NoiseKind.GILBERT_ELLIOTT)) {
            columns.add(decibels(
                    "coding gain\u00a0(dB)", "Eb/N0 saved over bare BPSK, net of the check bits' energy", Rows.GAIN));
        }
        Stream.of(target.measure(), Measure.FRAME_ERROR_RATE, Measure.GOODPUT)
                .distinct()
                .forEach(measure -> columns.add(Column.of(measure, Row.THEORY)));
        Axes axes = Axes.of(tables.settings.stream());
        List<String> swept = Stream.concat(axes.series().stream(), Stream.of(axes.x()))
                .filter(column -> !Axes.isStrength(column))
                .toList();
        tables.tables.add(new ResultTable(
                "The worst noise that meets " + target.inWords(), tables.settings, new Axes("", swept), columns));
        return tables;
    }

    private static boolean isTimed(Experiment experiment) {
        return experiment.points().get(0).line().rate() != null;
    }

    private static Column decibels(String heading, String meaning, String column) {
        return new Column(
                heading,
                meaning,
                9,
                row -> row.get(column) == null ? "-" : String.format(Locale.ROOT, "%.2f", row.number(column)));
    }

    private static Stream<Column> outcomes(String suffix) {
        return Stream.of(
                Column.of(Measure.CORRECTED_RATE, suffix),
                Column.of(Measure.UNCORRECTABLE_RATE, suffix),
                Column.rate(
                        "passed wrong",
                        "share of codewords that the decoder passed with wrong data, which only a checksum can still catch",
                        row -> row.number(Measure.MISCORRECTED_RATE, suffix)
                                + row.number(Measure.UNDETECTED_RATE, suffix)));
    }

    private Measure leading(boolean ofFrames, Measure usual) {
        return Stream.concat(Stream.of(question.plot()), question.target().map(Question.Target::measure).stream())
                .filter(measure -> measure.concernsFrames() == ofFrames && measure != Measure.THROUGHPUT)
                .findFirst()
                .orElse(usual);
    }

    private Tables with(Stream<Column> ofCodewords, Stream<Column> ofFrames, Stream<Column> ofTraffic) {
        Axes axes = Axes.of(settings.stream());
        tables.add(new ResultTable(OF_CODEWORDS, settings, axes, withVerdict(ofCodewords, false)));
        tables.add(
                question.plot().concernsFrames() ? 0 : 1,
                new ResultTable(OF_FRAMES, settings, axes, withVerdict(ofFrames, true)));
        if (showsTraffic) {
            tables.add(0, new ResultTable(OF_TRAFFIC, settings, axes, ofTraffic.toList()));
        }
        return this;
    }

    private List<Column> withVerdict(Stream<Column> columns, boolean ofFrames) {
        return Stream.concat(
                        columns,
                        question
                                .target()
                                .filter(target -> target.measure().concernsFrames() == ofFrames)
                                .map(Column::meets)
                                .stream())
                .toList();
    }

    List<String> title() {
        return title;
    }

    List<ResultTable> all() {
        return tables;
    }
}
