package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.Question;
import dev.noisewire.config.internal.files.NoiseFile;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.settings.Unit;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.Recording;
import dev.noisewire.experiment.internal.method.Notes;
import java.util.EnumSet;
import java.util.stream.Stream;

/** Says how far the recording behind a trace or a fitted model can vouch for a result. */
final class RecordingNotes {
    /** A rate is far below a recording's reach if the recording would have held fewer such events than this. */
    private static final double FEW_EVENTS = 0.3;

    private RecordingNotes() {}

    static void add(PointResult result, NoiseFile file, Question question, Notes notes) {
        file.recording().ifPresent(recording -> {
            String name = file.path();
            recording
                    .loss()
                    .filter(loss -> loss > 0 && result.point().line().loss() == 0)
                    .ifPresent(loss -> press(
                            notes,
                            "note: the recording behind " + name + " also lost " + Unit.SHARE.say(loss, 2)
                                    + " of its packets whole. These rates leave those out, and no code inside a packet can bring them back; 'link.loss: "
                                    + Numbers.rounded(loss, 2) + "' counts them"));
            if (file.model().recording().isEmpty()) {
                addOnReach(result, name, recording, question, notes);
                addOnSpan(result.point(), name, recording, question, notes);
            } else if (recording.packets() > 1) {
                press(
                        notes,
                        "note: the " + recording.packets() + " packets of " + name
                                + " are joined end to end, with no pause and nothing for a lost one, so a codeword may span two of them");
            }
        });
    }

    private static void press(Notes notes, String text) {
        notes.add(text, at -> text);
        notes.press(text, true);
    }

    private static void addOnReach(
            PointResult result, String name, Recording recording, Question question, Notes notes) {
        Stream.concat(
                        question.shown().stream().flatMap(column -> column.measure().stream()),
                        question.target().map(Question.Target::measure).stream())
                .filter(Measure::isError)
                .distinct()
                .forEach(measure -> {
                    double oneEvent =
                            result.point().scale(measure).orElseThrow() / trials(result.point(), measure, recording);
                    Evidence evidence = result.evidence(measure);
                    if (evidence.value().orElse(evidence.bounds().high()) < FEW_EVENTS * oneEvent) {
                        notes.add(
                                "reach " + name + measure,
                                -oneEvent,
                                at -> "warning: " + at + ", the " + measure.heading() + " is the model's word alone: "
                                        + name
                                        + " was fitted to a recording of " + Unit.count((double) recording.bits(), 3)
                                        + " bits, too short to show less than about "
                                        + measure.unit().say(oneEvent, 1));
                    }
                });
    }

    /** Returns how many chances the recording had to show one event of a measure. */
    private static double trials(Point point, Measure measure, Recording recording) {
        double frames = (double) recording.bits() / point.exposedBits();
        return switch (measure.rate()) {
            case CHANNEL_BER -> (double) recording.bits();
            case RESIDUAL_BER, DELIVERED_BER -> frames * (double) point.payloadBits();
            case FRAME_ERROR_RATE, CORRUPT_FRAME_RATE -> frames;
            default -> frames * FrameSize.of(point.link()).coded().codewords();
        };
    }

    private static void addOnSpan(Point point, String name, Recording recording, Question question, Notes notes) {
        long packet = recording.longestPacket();
        boolean ofFrames = question.target().isPresent()
                || question.shown().stream()
                        .flatMap(column -> column.measure().stream())
                        .anyMatch(EnumSet.range(Measure.FRAME_ERROR_RATE, Measure.THROUGHPUT)::contains);
        long span =
                ofFrames ? point.exposedBits() : FrameSize.shape(point.link()).blockBits();
        if (packet > 0 && span > 2 * packet) {
            notes.press("span " + name, true);
            notes.add(
                    "span " + name,
                    at -> "note: " + at + ", a " + (ofFrames ? "frame" : "codeword")
                            + " spans far more than the packets of " + packet + " bits that " + name
                            + " was fitted to, and those could not show how long a bad spell lasts");
        }
    }
}
