package dev.noisewire.config.internal.logs;

import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.internal.Words;
import dev.noisewire.core.internal.compare.Arrived;
import dev.noisewire.core.internal.compare.BitOrder;
import dev.noisewire.core.internal.compare.Comparer;
import dev.noisewire.core.internal.compare.Differences;
import dev.noisewire.core.internal.compare.PacketMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the log of what arrived as it comes, and matches its packets with those that were sent. */
public final class LogComparer implements Comparer {
    private static final String OTHER_LENGTH = "of a length that no sent packet has";

    /** The first packet must come within so many lines. */
    private static final int PATIENCE = 100_000;

    private final SentLog sent;
    private final String name;
    private final BitOrder order;
    private final Differences differences;
    private final PacketMatcher matcher;
    private final Arrived arrived;
    private final Skipped skipped;
    private final Lines lines;
    private String firstOtherLength = "";
    private long lineCount;

    public LogComparer(SentLog sent, String name, BitOrder order, Differences differences) {
        this.sent = sent;
        this.name = name;
        this.order = order;
        this.differences = differences;
        matcher = new PacketMatcher(sent.packets, differences);
        arrived = matcher.arrived();
        skipped = new Skipped(name);
        lines = new Lines(name, this::add);
    }

    @Override
    public void accept(byte[] bytes, int length) {
        lines.accept(bytes, length);
    }

    private void add(String text, long number, boolean ended) {
        lineCount++;
        List<HexRun> runs = HexRun.in(text);
        int longest = runs.stream()
                .filter(run -> !run.mayBeNumber())
                .mapToInt(HexRun::length)
                .max()
                .orElse(0);
        // A shorter run is another field, even if it has the length of some packet.
        List<HexRun> fitting = runs.stream()
                .filter(run -> run.length() >= longest && (ended || !run.endsInHalfAByte()))
                .filter(run -> run.readings().stream().anyMatch(this::fits))
                .toList();
        if (fitting.isEmpty()) {
            boolean looksLikeAPacket = longest >= Math.min(4, sent.lengths.nextSetBit(0)) && longest > 1;
            skipped.add(
                    !ended && !runs.isEmpty() ? Skipped.CUT : looksLikeAPacket ? OTHER_LENGTH : Skipped.NO_PACKET,
                    number);
            if (looksLikeAPacket && firstOtherLength.isEmpty()) {
                firstOtherLength = name + ":" + number + ": holds " + Words.count(longest, "byte");
            }
            return;
        }
        HexRun.requireOne(fitting, name + ":" + number);
        List<byte[]> readings = fitting.stream()
                .flatMap(run -> run.readings().stream())
                .filter(this::fits)
                .map(HexRun::bytes)
                .toList();
        readings.forEach(bytes -> order.arrange(bytes, bytes.length));
        matcher.add(readings);
    }

    private boolean fits(HexRun run) {
        return sent.lengths.get(run.length());
    }

    @Override
    public void finish(boolean whole) {
        lines.finish();
        matcher.finish(whole);
        if (skipped.count(OTHER_LENGTH) > differences.packets() && differences.packets() > 0) {
            throw new ConfigException(
                    firstOtherLength + ", and like most lines it is not as long as any packet that was sent;"
                            + " if the receiver adds or drops a header or a checksum, make the two logs agree");
        }
    }

    @Override
    public boolean hasMatched() {
        return differences.ber() < 0.25 && differences.packets() > arrived.unmatched() / 4;
    }

    @Override
    public boolean isHopeless() {
        return lineCount > PATIENCE && !hasMatched();
    }

    @Override
    public List<String> remarks() {
        List<String> sentences = new ArrayList<>();
        arrived.oddByte()
                .ifPresent(
                        place -> sentences.add("Byte " + (place + 1) + " is wrong in most packets, unlike the others."
                                + " If it is another field, such as a signal strength, take it out of both logs."));
        sent.skipped.sentence().ifPresent(sentences::add);
        skipped.sentence().ifPresent(sentences::add);
        if (arrived.repeats() > 0) {
            sentences.add("Skipped " + Words.count(arrived.repeats(), "packet") + " that had come before."
                    + (arrived.repeats() > differences.packets()
                            ? " If a packet was sent many times, the log of what was sent needs a line for each."
                            : ""));
        }
        if (arrived.unmatched() > 0) {
            sentences.add("Skipped " + Words.count(arrived.unmatched(), "packet")
                    + " that matched none, or came far out of order.");
        }
        if (arrived.unmatched() + skipped.count(OTHER_LENGTH) > 0 && differences.lost() > 0) {
            sentences.add("A packet that came only in a skipped form counts as lost.");
        }
        if (20 * arrived.ruinedFlips() > differences.flips()) {
            sentences.add(Words.count(arrived.ruinedFlips(), "flip") + " came from "
                    + Words.count(arrived.ruined(), "packet")
                    + " that only the order could place, since chance would match as well."
                    + " Another sender's packets would look the same.");
        }
        if (arrived.lostAtTheEnds() > Math.max(10, differences.lost() / 10)) {
            sentences.add(Words.count(arrived.lostAtTheEnds(), "lost packet")
                    + " came before the first that arrived, or after the last."
                    + " If the receiver was not listening then, take them out of the log of what was sent.");
        }
        return sentences;
    }

    @Override
    public Optional<String> backlog() {
        if (differences.packets() > 0 || lineCount == 0) {
            return Optional.empty();
        }
        return Optional.of(
                matcher.open() == 0
                        ? Words.count(lineCount, "line") + " with no packet"
                        : Words.count(matcher.open(), "packet") + " to be confirmed by later ones");
    }

    @Override
    public long unmatchedBits() {
        return arrived.unmatchedBits();
    }

    @Override
    public List<String> doubts() {
        List<String> sentences = new ArrayList<>(
                List.of("Both were read as logs of packets in hex. To compare their bytes, give '--as bytes'."));
        skipped.sentence().ifPresent(sentences::add);
        if (differences.packets() == 0 && !firstOtherLength.isEmpty()) {
            sentences.add(firstOtherLength + ", where the shortest packet that was sent has "
                    + sent.lengths.nextSetBit(0) + ".");
        }
        return sentences;
    }
}
