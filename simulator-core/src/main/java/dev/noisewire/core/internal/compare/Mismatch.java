package dev.noisewire.core.internal.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Words;

/** Guesses why a stream has nothing in common with what was sent. */
final class Mismatch {
    private Mismatch() {}

    /** Takes the first bytes that arrived, and how many did in all. */
    static String explain(byte[] sample, long length) {
        if (length == 0) {
            return "Nothing arrived.";
        }
        for (Prbs pattern : Prbs.values()) {
            for (BitOrder order : BitOrder.values()) {
                Differences counts = new Differences(Differences.Listener.NONE);
                StreamComparer trial = new StreamComparer(new PatternReference(pattern), order, counts);
                trial.accept(sample.clone(), sample.length);
                trial.finish(true);
                if (trial.hasMatched() && counts.bits() > sample.length * 6L) {
                    return "What arrived starts like " + Names.of(pattern) + ", with '--bit-order " + Names.of(order)
                            + "'.";
                }
            }
        }
        if (new String(sample, ISO_8859_1).matches("[\\p{XDigit}\\s,x]{32,}+")) {
            return "What arrived is text in hex. Turn it into bytes first, for example with 'xxd -r -p'.";
        }
        return "No long stretch of the " + Words.count(length, "byte")
                + " that arrived matches. On a serial line, check the baud rate, and that the port is in raw mode.";
    }
}
