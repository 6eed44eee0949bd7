package dev.noisewire.experiment.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.internal.IoErrors;
import dev.noisewire.experiment.internal.files.OutputFolder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The checkpoints of every point that was run in a folder. Records are appended, so a crash can tear
 * only the last, and the file is replaced by a shorter one whenever it has doubled. A point that runs a user's own code or noise is never kept, since that may have changed. Not thread-safe. */
public final class Journal {
    private static final String FILE = "journal.txt";
    private static final String MAGIC = "noisewire journal, format ";
    private static final int FORMAT = 2;
    private static final int SPARE_RECORDS = 1000;

    private final @Nullable OutputFolder folder;
    private final Map<String, List<Checkpoint>> points = new LinkedHashMap<>();
    private final StringBuilder unwritten = new StringBuilder();
    private long recordsLeft;
    private int damaged;

    private Journal(@Nullable OutputFolder folder) {
        this.folder = folder;
    }

    /** Returns a journal that keeps nothing. */
    public static Journal none() {
        return new Journal(null);
    }

    public static boolean isIn(OutputFolder folder) {
        return Files.exists(folder.path().resolve(FILE));
    }

    /** Reads the folder's journal, or starts another in its place. The caller must hold the folder's lock. */
    public static Journal open(OutputFolder folder, boolean fresh) throws IOException {
        Journal journal = new Journal(folder);
        Path file = folder.path().resolve(FILE);
        if (!fresh && Files.exists(file)) {
            try (BufferedReader lines = new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
                journal.read(lines, file);
            } catch (IOException e) {
                throw new IOException("cannot read " + file + ": " + IoErrors.reason(e), e);
            }
        }
        journal.rewrite(folder);
        return journal;
    }

    private void read(BufferedReader lines, Path file) throws IOException {
        String first = lines.readLine();
        boolean isOld = (MAGIC + 1).equals(first);
        if (first != null && !isOld && !first.equals(MAGIC + FORMAT)) {
            throw new ConfigException(file + ": "
                    + (first.startsWith(MAGIC)
                            ? "this noisewire reads journals only up to format " + FORMAT
                            : "this is no noisewire journal")
                    + "; use another --out, or --fresh to replace it");
        }
        for (String line; (line = lines.readLine()) != null; ) {
            JournalRecord.parse(line, isOld ? JournalUpgrade::fromFormat1 : UnaryOperator.identity())
                    .ifPresentOrElse(this::keep, () -> damaged++);
        }
    }

    /** Returns how many records were unreadable. Their work is done again. */
    public int damagedRecords() {
        return damaged;
    }

    List<Checkpoint> checkpoints(Point point) {
        return points.isEmpty() || point.runsUsersProgram()
                ? List.of()
                : points.getOrDefault(JournalRecord.nameOf(point), List.of());
    }

    /** Notes a checkpoint, which the next {@link #sync} makes safe. */
    void add(Point point, Checkpoint checkpoint) {
        if (folder != null && !point.runsUsersProgram()) {
            JournalRecord record = new JournalRecord(JournalRecord.nameOf(point), checkpoint);
            keep(record);
            unwritten.append(record.line());
            recordsLeft--;
        }
    }

    /** Keeps every end, and the furthest and the latest of the rest: a run with other limits may want any of them. */
    private void keep(JournalRecord record) {
        List<Checkpoint> kept = points.computeIfAbsent(record.point(), unused -> new ArrayList<>(2));
        Checkpoint next = record.checkpoint();
        if (!next.ended()) {
            long furthest = kept.stream()
                    .filter(old -> !old.ended())
                    .mapToLong(Checkpoint::frames)
                    .reduce(next.frames(), Math::max);
            kept.removeIf(old -> !old.ended() && (old.frames() < furthest || old.frames() == next.frames()));
        }
        kept.add(next);
    }

    void sync() throws IOException {
        if (folder == null || unwritten.isEmpty()) {
            return;
        }
        String text = unwritten.toString();
        unwritten.setLength(0);
        if (recordsLeft < 0) {
            rewrite(folder);
        } else {
            folder.append(FILE, text);
        }
    }

    private void rewrite(OutputFolder place) throws IOException {
        place.replace(Map.of(FILE, out -> {
            out.write(MAGIC + FORMAT + "\n");
            for (Map.Entry<String, List<Checkpoint>> point : points.entrySet()) {
                for (Checkpoint checkpoint : point.getValue()) {
                    out.write(new JournalRecord(point.getKey(), checkpoint).line());
                }
            }
        }));
        recordsLeft = SPARE_RECORDS + 2L * points.size();
    }
}
