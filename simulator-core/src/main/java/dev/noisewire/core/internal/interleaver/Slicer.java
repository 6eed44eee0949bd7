package dev.noisewire.core.internal.interleaver;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.bits.Packer;
import dev.noisewire.core.internal.bits.Scratch;
import dev.noisewire.core.internal.interleaver.Tiles.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Splits lines of bits into planes, one for each place in a line, and merges them again. Thread-safe. */
public final class Slicer {
    private static final int CACHE_LINE = 64;

    private final int width;
    private final int pitch;
    private final int passes;
    private final boolean splits;

    /** Lines of up to eight bits stay packed, and eight of them are a tile. Wider ones are cut into bytes. */
    private final Packer lines;

    private final int linesInSlot;
    private final int tileBytes;

    /** For eight planes at a time. The last may have fewer. */
    private final List<Tiles> bands = new ArrayList<>();

    /** Takes whether the planes come in blocks, each with {@code pitch} bytes of every plane, and do not lie whole. */
    private Slicer(int width, int pitch, boolean inBlocks, boolean splits) {
        this.width = width;
        this.pitch = pitch;
        this.splits = splits;
        passes = inBlocks ? pitch : 1;
        linesInSlot = width <= Byte.SIZE ? Byte.SIZE : 1;
        lines = Packer.of(linesInSlot * width);
        tileBytes = Byte.SIZE / linesInSlot * lines.stride();
        int step = inBlocks ? width * pitch : 1;
        if (width >= Byte.SIZE) {
            bands.addAll(Collections.nCopies(width / Byte.SIZE, band(Byte.SIZE, step)));
        }
        if (width % Byte.SIZE > 0) {
            bands.add(band(width % Byte.SIZE, step));
        }
    }

    /** Returns one that splits lines, or else one that merges them, where the planes lie so many bytes apart. */
    public static Slicer of(int width, int pitch, boolean splits) {
        return new Slicer(width, pitch, false, splits);
    }

    /** The same for planes that are woven into blocks, in fields of so many whole bytes. */
    static Slicer woven(int width, int fieldBytes, boolean splits) {
        return new Slicer(width, fieldBytes, true, splits);
    }

    /** Returns a pitch with room for so many lines. An odd number of cache lines keeps the planes from competing for the same few. */
    public static int pitchFor(long lines) {
        return (Bits.bytesFor(lines) / CACHE_LINE + 2 | 1) * CACHE_LINE;
    }

    private Tiles band(int planes, int step) {
        int across = Math.min(width, Byte.SIZE);
        boolean packed = linesInSlot > 1;
        Layout ofLines = new Layout(
                across,
                packed ? 1 : lines.stride(),
                passes * tileBytes,
                packed && (passes == 1 || width == Long.BYTES));
        Layout ofPlanes = new Layout(planes, pitch, step, false);
        return splits
                ? Tiles.transposing(1, Byte.SIZE, across, ofLines, ofPlanes)
                : Tiles.transposing(1, across, Byte.SIZE, ofPlanes, ofLines);
    }

    /** Splits or merges so many lines, which are packed from a byte of an array on. */
    public void move(byte[] packed, int start, byte[] planes, int firstPlane, int count, Scratch scratch) {
        int items = (count + linesInSlot - 1) / linesInSlot;
        byte[] slots = splits ? lines.unpack(packed, start, items, scratch) : lines.slotsFor(packed, items, scratch);
        int whole = count / Byte.SIZE / passes;
        int rest = count % Byte.SIZE == 0 || linesInSlot == 1 ? count % Byte.SIZE : width;
        for (int band = 0; band < bands.size(); band++) {
            Tiles tiles = bands.get(band);
            int line = lines.firstSlot(start) + band;
            int plane = firstPlane + band * Byte.SIZE * pitch;
            for (int pass = 0; pass < passes; pass++) {
                if (splits) {
                    tiles.move(slots, line + pass * tileBytes, planes, plane + pass, whole);
                } else {
                    tiles.move(planes, plane + pass, slots, line + pass * tileBytes, whole);
                }
            }
            if (rest > 0 && splits) {
                tiles.movePart(slots, line + whole * tileBytes, rest, planes, plane + whole, Byte.SIZE);
            } else if (rest > 0) {
                tiles.movePart(planes, plane + whole, Byte.SIZE, slots, line + whole * tileBytes, rest);
            }
        }
        if (!splits) {
            lines.pack(slots, items, packed, start);
        }
    }
}
