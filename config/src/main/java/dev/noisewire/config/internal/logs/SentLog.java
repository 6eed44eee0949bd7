package dev.noisewire.config.internal.logs;

import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.internal.Words;
import dev.noisewire.core.internal.compare.BitOrder;
import dev.noisewire.core.internal.compare.SentPackets;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A log of the packets that were sent, one in hex on each line. */
public final class SentLog {
    public static final int LONGEST_PACKET = 1 << 16;

    private static final long MOST_BYTES = 1 << 29;
    private static final int SAMPLE_BYTES = 1 << 20;

    /** Fewer bytes amid other words are a packet only if most packets are that long. */
    private static final int SURELY_A_PACKET = 4;

    @SuppressWarnings("ArrayRecordComponent")
    private record Entry(byte[] bytes, long line, boolean sure, boolean ended) {}

    final Skipped skipped;
    final BitSet lengths = new BitSet();
    final SentPackets packets;
    private final String name;
    private final List<Entry> entries = new ArrayList<>();
    /** Where the last sure packet stood in its line, which tells a packet of only digits from a time. */
    private int usualPlace = -1;

    private long besideNumber;
    private long firstBesideNumber;

    public SentLog(Path file, BitOrder order) throws IOException {
        name = file.toString();
        skipped = new Skipped(name);
        if (Files.size(file) > MOST_BYTES) {
            throw new ConfigException(name + ": is larger than the limit of " + (MOST_BYTES >> 20) + " MiB for a log");
        }
        Lines lines = new Lines(name, this::add);
        try (InputStream in = Files.newInputStream(file)) {
            byte[] chunk = new byte[1 << 16];
            for (int length; (length = in.read(chunk)) > 0; ) {
                lines.accept(chunk, length);
            }
        }
        lines.finish();
        packets = new SentPackets(packets(order));
        entries.clear();
    }

    /** Returns the share of the lines at the start of a file that hold bytes in hex, which is none unless the file is text. */
    public static double shareOfPackets(Path file) throws IOException {
        byte[] sample;
        try (InputStream in = Files.newInputStream(file)) {
            sample = in.readNBytes(SAMPLE_BYTES / 4);
        }
        long control = IntStream.range(0, sample.length)
                .filter(i -> sample[i] > 0 && sample[i] < '\t')
                .count();
        long[] votes = new long[2];
        Lines lines = new Lines("", (text, number, ended) -> {
            boolean holdsPacket =
                    HexRun.in(text).stream().anyMatch(run -> run.wholeLine() ? run.length() > 1 : isSure(run));
            votes[holdsPacket ? 1 : 0] += text.startsWith("#") ? 0 : 1;
        });
        lines.accept(sample, sample.length);
        lines.finish();
        return 1000 * control > sample.length ? 0 : (double) votes[1] / (double) Math.max(1, votes[0] + votes[1]);
    }

    /** Takes a file's {@link #shareOfPackets}. A sender may write a few lines of words for each packet. */
    public static boolean isLog(double shareOfPackets) {
        return shareOfPackets >= 0.2;
    }

    private static boolean isSure(HexRun run) {
        return run.wholeLine() || (run.length() >= SURELY_A_PACKET && !run.mayBeNumber());
    }

    private void add(String text, long number, boolean ended) {
        List<HexRun> runs = HexRun.in(text);
        Optional<HexRun> found = runs.stream()
                .filter(SentLog::isSure)
                .findFirst()
                .or(() -> runs.stream().filter(run -> run.place() == usualPlace).findFirst())
                .or(() -> runs.stream().findFirst());
        if (found.isEmpty() || (!ended && found.get().endsInHalfAByte())) {
            skipped.add(found.isEmpty() && ended ? Skipped.NO_PACKET : Skipped.CUT, number);
            return;
        }
        HexRun run = found.get();
        if (isSure(run)) {
            HexRun.requireOne(runs, name + ":" + number);
            usualPlace = run.place();
        }
        if (run.length() > LONGEST_PACKET || entries.size() == SentPackets.MOST) {
            throw new ConfigException(name + ":" + number + ": the limit is " + Words.count(SentPackets.MOST, "packet")
                    + " of up to " + Words.count(LONGEST_PACKET, "byte"));
        }
        if (run.besideNumber() && besideNumber++ == 0) {
            firstBesideNumber = number;
        }
        entries.add(new Entry(run.bytes(), number, isSure(run), ended));
    }

    private List<byte[]> packets(BitOrder order) {
        Map<Integer, Long> byLength = entries.stream()
                .collect(Collectors.groupingBy(entry -> entry.bytes.length, TreeMap::new, Collectors.counting()));
        int usual = byLength.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
        List<byte[]> kept = new ArrayList<>();
        for (Entry entry : entries) {
            if (!entry.ended && lengths.cardinality() == 1 && entry.bytes.length < lengths.nextSetBit(0)) {
                skipped.add(Skipped.CUT, entry.line);
            } else if (!entry.sure && entry.bytes.length != usual) {
                skipped.add(Skipped.NO_PACKET, entry.line);
            } else {
                order.arrange(entry.bytes, entry.bytes.length);
                kept.add(entry.bytes);
                lengths.set(entry.bytes.length);
            }
        }
        if (kept.isEmpty()) {
            throw new ConfigException(name + ": holds no packet in hex");
        }
        if (besideNumber > 0 && besideNumber < kept.size()) {
            throw new ConfigException(
                    name + ":" + firstBesideNumber
                            + ": a number stands beside the bytes, and on other lines it could be a byte; remove it, or set it off with a colon");
        }
        return kept;
    }
}
