package dev.noisewire.core.internal.compare;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Seeds;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A file of any size. After a slip, its bytes near the last match are looked up in an index. Throws {@link UncheckedIOException}. */
public final class FileReference extends Reference {
    /** The most bytes that may be dropped at one place. */
    public static final int REACH = 1 << 21;

    private static final int BEHIND = 1 << 16;
    private static final int LONGEST_FILL = BEHIND / 2 / Long.BYTES;
    private static final int HASH_BITS = 20;

    /** Of the places that hold the same bytes, so many are tried after the last match, and a quarter as many before it. */
    private static final int MOST_TRIED = 16;

    private final FileChannel file;
    private final BitOrder order;
    private final long size;
    private final Window reading = new Window(1 << 18);
    private @Nullable Index index;

    public FileReference(FileChannel file, BitOrder order) throws IOException {
        this.file = file;
        this.order = order;
        size = file.size();
    }

    /** Some of the file's bytes. */
    private final class Window {
        final byte[] bytes;
        long start;
        int length;

        Window(int room) {
            bytes = new byte[room + Long.BYTES];
        }

        boolean holds(long position) {
            return position >= start
                    && position < start + length
                    && (position + Long.BYTES <= start + length || start + length == size);
        }

        void load(long position) {
            start = Math.max(0, position);
            ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, (int) Math.min(bytes.length - Long.BYTES, size - start));
            try {
                while (buffer.hasRemaining()) {
                    if (file.read(buffer, start + buffer.position()) < 0) {
                        throw new IOException("the file that was sent changed while it was read");
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            length = buffer.position();
            order.arrange(bytes, length);
        }

        long word(long position) {
            return Bits.getLong(bytes, (int) (position - start));
        }
    }

    /** The positions in a window, sorted by the hash of the four bytes there. */
    private final class Index {
        final Window window = new Window((int) Math.min(size, 2 * REACH + BEHIND));
        final int[] starts = new int[(1 << HASH_BITS) + 1];
        final int[] positions = new int[window.bytes.length];

        void cover(long anchor) {
            long end = window.start + window.length;
            if (window.length > 0 && anchor >= window.start && (anchor + REACH <= end || end == size)) {
                return;
            }
            window.load(anchor - BEHIND);
            Arrays.fill(starts, 0);
            for (int i = 0; i < window.length; i++) {
                starts[hash(Bits.getLong(window.bytes, i))]++;
            }
            for (int i = 1; i < starts.length; i++) {
                starts[i] += starts[i - 1];
            }
            for (int i = window.length - 1; i >= 0; i--) {
                positions[--starts[hash(Bits.getLong(window.bytes, i))]] = i;
            }
        }

        /** Returns the places that start as this word does, those that follow the anchor first. */
        LongStream find(long word, long anchor) {
            int first = starts[hash(word)];
            int end = starts[hash(word) + 1];
            int found = Arrays.binarySearch(positions, first, end, (int) (anchor - window.start));
            int next = found < 0 ? -found - 1 : found;
            return IntStream.concat(
                            IntStream.range(next, Math.min(end, next + MOST_TRIED)),
                            IntStream.range(Math.max(first, next - MOST_TRIED / 4), next))
                    .mapToLong(i -> window.start + positions[i])
                    .filter(position -> (window.word(position) ^ word) >>> Integer.SIZE == 0);
        }
    }

    private static int hash(long word) {
        return (int) (word >>> Integer.SIZE) * 0x9E3779B1 >>> -HASH_BITS;
    }

    /** The file, with its byte {@code shift} beside the first that arrived. */
    private final class Shifted implements Alignment {
        final long shift;

        // The last fill that was found, in words.
        private long fillFrom;
        private long fillTo = -1;

        Shifted(long shift) {
            this.shift = shift;
        }

        @Override
        public long word(long at) {
            long position = at * Long.BYTES + shift;
            if (position >= 0 && position <= size - Long.BYTES) {
                return read(position);
            }
            // Beyond the file's ends stand bits that match nothing.
            long word = Seeds.derive(0, at);
            for (int i = 0; i < Long.BYTES; i++, position++) {
                word = word << Byte.SIZE | (position >= 0 && position < size ? read(position) : word) >>> 56;
            }
            return word;
        }

        @Override
        public boolean isSameAs(Alignment other) {
            return other instanceof Shifted that && that.shift == shift;
        }

        @Override
        public long startOfFill(long at) {
            long fill = word(at);
            long from = at;
            while (fill == Long.rotateLeft(fill, Byte.SIZE) && from > at - LONGEST_FILL && word(from - 1) == fill) {
                from = from == fillTo && fillFrom < from ? fillFrom : from - 1;
            }
            fillFrom = Math.max(from, at - LONGEST_FILL);
            fillTo = at;
            return fillFrom;
        }

        @Override
        public long start() {
            return -shift * Byte.SIZE;
        }

        @Override
        public long end() {
            return (size - shift) * Byte.SIZE;
        }
    }

    private long read(long position) {
        if (index != null && index.window.holds(position)) {
            return index.window.word(position);
        }
        if (!reading.holds(position)) {
            reading.load(position - BEHIND);
        }
        return reading.word(position);
    }

    @Override
    Alignment first() {
        return new Shifted(0);
    }

    @Override
    int seedBytes() {
        return Integer.BYTES;
    }

    @Override
    List<Alignment> fitting(Arrivals arrivals, long position, Alignment last, long heldTo) {
        long anchor = Math.max(0, Math.min(size - 1, heldTo + ((Shifted) last).shift));
        index = index != null ? index : new Index();
        index.cover(anchor);
        return index.find(arrivals.from(position), anchor)
                .<Alignment>mapToObj(found -> new Shifted(found - position))
                .toList();
    }
}
