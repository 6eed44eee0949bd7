package dev.noisewire.web.internal.lab;

import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.arq.SlidingWindow;
import dev.noisewire.experiment.internal.method.ArqLine;
import dev.noisewire.experiment.internal.method.Testbench;
import dev.noisewire.experiment.internal.method.Units;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One run of a protocol, as the rungs of a ladder diagram. The same point and damage always give the same run. Times are
 * in frame times, and one thread uses it.
 */
final class Ladder {
    /** How many frames of the receive window are sent to the page, which has room for no more. */
    private static final int WINDOW_SHOWN = 32;

    /** What became of a transmission, judged with knowledge of what was sent. */
    enum Outcome {
        INTACT,
        CORRECTED,
        REJECTED,
        DISCARDED,
        PASSED_WRONG;

        static Outcome of(ArqLine.Crossing crossing) {
            return switch (crossing.transmission().fate()) {
                case REJECTED -> REJECTED;
                case DISCARDED -> DISCARDED;
                case KEPT -> !crossing.intact() ? PASSED_WRONG : crossing.corrected() > 0 ? CORRECTED : INTACT;
            };
        }
    }

    private final Point point;
    private final Map<Integer, Fault> damage;
    private final ArqLine line;
    private final double frameTime;
    private final Map<String, Integer> totals = new HashMap<>();
    private int sent;
    private int useful;
    private long newest;

    // The counts so far for the frame that is being sent.
    private int bitsExposed;
    private long flips;

    /** The damage is keyed by the number of the transmission that it hits. */
    Ladder(Point point, Map<Integer, Fault> damage, Testbench bench) {
        this.point = point;
        this.damage = damage;
        line = new ArqLine(point, bench, 0, latency -> {});
        frameTime = point.arq().orElseThrow().frameTime();
    }

    /** Whether this is the run that is asked for, and has not yet passed transmission {@code from}. */
    boolean canContinueTo(Point other, Map<Integer, Fault> otherDamage, int from) {
        return point.identity().equals(other.identity()) && damage.equals(otherDamage) && sent <= from;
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
                bitsExposed = 0;
                flips = 0;
            });
        }
        return rungs;
    }

    /** Adds the damage, and counts the flips. A body may come in several pieces. */
    private Noise withFaults(Noise noise) {
        return (data, fromBit, toBit) -> {
            Fault byHand = damage.get(sent);
            long count = byHand == null
                    ? noise.corrupt(data, fromBit, toBit)
                    : replace(noise, byHand.pattern(point.link()), data, fromBit, toBit);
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

    /**
     * The receiver's state is the one after this transmission has arrived. Answers come in order and are never lost, so it is
     * also what the sender knows once this one's answer is back.
     */
    private Map<String, Object> rung(ArqLine.Crossing crossing) {
        SlidingWindow.Transmission transmission = crossing.transmission();
        Map<String, Object> rung = new LinkedHashMap<>();
        rung.put("number", sent);
        rung.put("frame", transmission.frame());
        rung.put("start", transmission.start() / frameTime);
        rung.put("repeat", transmission.repeat());
        rung.put("newest", newest);
        rung.put("flips", flips);
        rung.put("outcome", Names.of(Outcome.of(crossing)));
        rung.put("delivered", line.window().delivered());
        rung.put("held", line.window().held(WINDOW_SHOWN));
        rung.put("totals", Map.copyOf(totals));
        rung.put("efficiency", useful * frameTime / transmission.end());
        return rung;
    }
}
