package dev.noisewire.web.internal.lab;

import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.arq.SlidingWindow;
import dev.noisewire.core.internal.arq.Transmission;
import dev.noisewire.experiment.internal.method.ArqLine;
import dev.noisewire.experiment.internal.method.Testbench;
import dev.noisewire.experiment.internal.method.Units;
import dev.noisewire.experiment.internal.method.Vanishing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One run of a protocol, as the rungs of a ladder diagram. The same point and damage always give the same run. Times are
 * in frame times, and one thread uses it.
 */
final class Ladder {
    /** How many frames of a window are sent to the page, which has room for no more. */
    private static final int WINDOW_SHOWN = 32;

    /** What became of a transmission, judged with knowledge of what was sent. */
    enum Outcome {
        INTACT,
        CORRECTED,
        REJECTED,
        DISCARDED,
        PASSED_WRONG,
        LOST,
        DUPLICATE,
        KEPT_TWICE;

        static Outcome of(ArqLine.Crossing crossing) {
            return switch (crossing.transmission().fate()) {
                case REJECTED -> REJECTED;
                case DISCARDED -> DISCARDED;
                case LOST -> LOST;
                case DUPLICATE -> DUPLICATE;
                case KEPT_TWICE -> KEPT_TWICE;
                case KEPT -> !crossing.intact() ? PASSED_WRONG : crossing.corrected() > 0 ? CORRECTED : INTACT;
            };
        }
    }

    private final Point point;
    private final Map<Integer, Set<Fault>> damage;
    private final ArqLine line;
    private final double frameTime;
    private final Map<String, Integer> totals = new HashMap<>();
    private int sent;
    private int useful;
    private long newest;

    /** What the sender has dealt with since the frame that is being sent began. */
    private final List<Map<String, Object>> signals = new ArrayList<>();

    // The counts so far for the frame that is being sent.
    private int bitsExposed;
    private long flips;

    /** The damage is keyed by the number of the transmission that it hits. */
    Ladder(Point point, Map<Integer, Set<Fault>> damage, Testbench bench) {
        this.point = point;
        this.damage = damage;
        frameTime = point.arq().orElseThrow().frameTime();
        line = new ArqLine(point, bench, 0, new Losing(), new Recorder());
    }

    /** Adds the losses by hand. Chance is still asked, so that later frames are unchanged. */
    private final class Losing implements Vanishing {
        private final Vanishing byChance = Vanishing.of(point, point.seedFor("loss"), 0);

        @Override
        public boolean frame() {
            boolean lost = byChance.frame();
            return faults().contains(Fault.LOSE) || (lost && pattern().isEmpty());
        }

        @Override
        public boolean answer() {
            boolean lost = byChance.answer();
            return lost || faults().contains(Fault.LOSE_ANSWER);
        }
    }

    private final class Recorder implements SlidingWindow.Listener {
        @Override
        public void delivered(long frame, double latency) {}

        @Override
        public void signalled(SlidingWindow.Signal signal, long transmission, double time, boolean heeded) {
            signals.add(Map.of(
                    "kind",
                    Names.of(signal),
                    "number",
                    transmission,
                    "time",
                    time / frameTime,
                    "heeded",
                    heeded,
                    "abandoned",
                    line.window().abandoned(),
                    "base",
                    line.window().base(),
                    "acknowledged",
                    line.window().acknowledged(WINDOW_SHOWN)));
        }
    }

    private Set<Fault> faults() {
        return damage.getOrDefault(sent, Set.of());
    }

    private Optional<String> pattern() {
        return faults().stream()
                .flatMap(fault -> fault.pattern(point.link()).stream())
                .findFirst();
    }

    /** Whether this is the run that is asked for, and has not yet passed transmission {@code from}. */
    boolean canContinueTo(Point other, Map<Integer, Set<Fault>> otherDamage, int from) {
        return point.identity().equals(other.identity())
                && point.arq().equals(other.arq())
                && damage.equals(otherDamage)
                && sent <= from;
    }

    /** Runs the line up to the end of a range of transmissions, and returns their rungs. */
    List<Map<String, Object>> rungs(int from, int to) throws IOException {
        List<Map<String, Object>> rungs = new ArrayList<>();
        while (sent < to) {
            line.send(sent, Math.min(to - sent, Units.stretch(point)), this::withFaults, crossing -> {
                count(crossing);
                if (sent >= from) {
                    rungs.add(rung(crossing));
                }
                sent++;
                signals.clear();
                bitsExposed = 0;
                flips = 0;
            });
        }
        return rungs;
    }

    /** Adds the damage, and counts the flips. A body may come in several pieces. */
    private Noise withFaults(Noise noise) {
        return (data, fromBit, toBit) -> {
            long count = pattern()
                    .map(byHand -> replace(noise, byHand, data, fromBit, toBit))
                    .orElseGet(() -> noise.corrupt(data, fromBit, toBit));
            bitsExposed += (int) (toBit - fromBit);
            flips += count;
            return count;
        };
    }

    /** Applies the pattern in place of the noise. The noise still advances, so that later frames are unchanged. */
    private long replace(Noise noise, String pattern, byte[] data, long fromBit, long toBit) {
        int bits = (int) (toBit - fromBit);
        noise.corrupt(new byte[Bits.bytesFor(bits) + Bits.SLACK], 0, bits);
        long count = 0;
        for (int i = 0; i < Math.min(bits, pattern.length() - bitsExposed); i++) {
            if (pattern.charAt(bitsExposed + i) == '1') {
                Bits.flip(data, fromBit + i);
                count++;
            }
        }
        return count;
    }

    private void count(ArqLine.Crossing crossing) {
        Outcome outcome = Outcome.of(crossing);
        totals.merge(Names.of(outcome), 1, Integer::sum);
        totals.merge("repeated", crossing.transmission().repeat() ? 1 : 0, Integer::sum);
        useful += outcome == Outcome.INTACT || outcome == Outcome.CORRECTED ? 1 : 0;
        newest = Math.max(newest, crossing.transmission().frame());
    }

    /** The receiver's state is the one after this transmission has arrived. */
    private Map<String, Object> rung(ArqLine.Crossing crossing) {
        Transmission transmission = crossing.transmission();
        Map<String, Object> rung = new LinkedHashMap<>();
        rung.put("number", sent);
        rung.put("frame", transmission.frame());
        rung.put("start", transmission.start() / frameTime);
        rung.put("repeat", transmission.repeat());
        rung.put("newest", newest);
        rung.put("flips", flips);
        rung.put("outcome", Names.of(Outcome.of(crossing)));
        transmission
                .answer()
                .ifPresent(answer -> rung.put(
                        "answer",
                        Map.of(
                                "kind",
                                answer.positive() ? "ack" : "nak",
                                "frame",
                                answer.frame(),
                                "lost",
                                answer.lost())));
        rung.put("signals", List.copyOf(signals));
        rung.put("delivered", line.window().delivered());
        rung.put("held", line.window().held(WINDOW_SHOWN));
        rung.put("totals", Map.copyOf(totals));
        rung.put("efficiency", useful * frameTime / transmission.end());
        return rung;
    }
}
