package dev.noisewire.core.internal.theory;

import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.code.Basis;
import dev.noisewire.core.internal.code.Modulus;
import dev.noisewire.core.internal.frame.FrameSize;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Extends {@link TrellisWalk} to a whole frame, with the CRC's remainder as part of the state. For each error pattern x
 * that decoding may leave, it sums the chance of the flips that lead to x. Paths with no error yet are kept apart from
 * wrong ones whose remainder is 0, so that no subtraction loses digits.
 *
 * <p>The remainders of one syndrome and one distance from x make a block. Only blocks that some path has reached,
 * and from which the decoder can still end, take time and memory.
 */
final class RemainderWalk {
    /** The fixed cost of a block, in units of the cost of one remainder. */
    private static final int BLOCK_COST = 40;

    /** From this many states on, a position is worth sharing between cores. */
    private static final int PARALLEL = 1 << 17;

    /** A block is worked through in tiles of so many remainders, which stay in the cache from one pass to the next. */
    private static final int TILE = 1 << 9;

    private final Code code;
    private final FrameSize size;
    private final Modulus crc;
    private final WordChannel channel;
    private final int remainders;
    private final int radius;
    private final Optional<IntPredicate> flagged;

    /** The columns of H, added from the last to the first. */
    private final Basis laterFirst = new Basis();

    /** For each position, the rank of the columns after it. */
    private final int[] laterRank;

    private final Queue<PathSums> spare = new ConcurrentLinkedQueue<>();

    /** Takes a test for the syndromes that the decoder flags as uncorrectable, or nothing if it flags none. */
    RemainderWalk(LinkSettings link, WordChannel channel, int radius, Optional<IntPredicate> flagged) {
        this.channel = channel;
        this.radius = radius;
        this.flagged = flagged;
        code = link.code();
        size = FrameSize.of(link);
        crc = new Modulus(link.crc().orElseThrow().generator());
        remainders = 1 << crc.degree();
        laterRank = new int[code.n()];
        for (int position = code.n() - 1; position >= 0; position--) {
            laterRank[position] = laterFirst.size();
            laterFirst.add(code.column(position));
        }
    }

    /** Returns the number of states that {@link #walk} visits. */
    double cost() {
        Basis earlier = new Basis();
        double blocks = 0;
        for (int position = 0; position < code.n(); position++) {
            earlier.add(code.column(position));
            double ofCodewords = Math.scalb(1.0, earlier.size() + laterRank[position] - (code.n() - code.k()));
            blocks += radius * ofCodewords + (flagged.isPresent() ? 1 << earlier.size() : ofCodewords);
        }
        return blocks * size.codewords() * channel.states() * (remainders + BLOCK_COST);
    }

    CorruptFrames walk(DoubleConsumer progress) {
        // The checksum's last bit stands for x^0, and each bit before it for the next power.
        int[] columns = new int[size.checkedBits()];
        long power = 1;
        for (int bit = columns.length - 1; bit >= 0; bit--, power = crc.timesX(power)) {
            columns[bit] = (int) power;
        }

        PathSums between = newBlock();
        double[] starts = channel.starts();
        for (int state = 0; state < starts.length; state++) {
            between.chance[state][remainders] = starts[state];
        }
        for (int codeword = 0; codeword < size.codewords(); codeword++) {
            PathSums[][] blocks = new PathSums[radius + 1][1 << code.n() - code.k()];
            blocks[0][0] = between;
            for (int position = 0, dataBit = 0; position < code.n(); position++) {
                boolean isData = dataBit < code.k() && code.dataPosition(dataBit) == position;
                int bit = isData ? codeword * code.k() + dataBit++ : columns.length;
                int remainder = bit < columns.length ? columns[bit] : 0;
                send(blocks, new Position(position, remainder, bit < size.payloadBytes() * Byte.SIZE));
                progress.accept((codeword + (double) position / code.n()) / size.codewords());
            }
            between = decode(blocks);
        }
        return new CorruptFrames(atRemainderZero(between.chance), atRemainderZero(between.errors));
    }

    private static double atRemainderZero(double[][] sums) {
        return Stream.of(sums).mapToDouble(byRemainder -> byRemainder[0]).sum();
    }

    /**
     * A place in a codeword.
     *
     * @param remainder what a wrong bit there adds to the remainder; 0 for a bit that the CRC does not guard
     */
    private record Position(int index, int remainder, boolean isPayload) {}

    /** Syndromes s and s ^ column feed only each other, so the pairs can be done in any order. */
    private void send(PathSums[][] blocks, Position position) {
        int column = code.column(position.index);
        IntStream pairs = IntStream.range(0, blocks[0].length).filter(s -> s <= (s ^ column));
        ((long) blocks[0].length * remainders >= PARALLEL ? pairs.parallel() : pairs).forEach(s -> {
            for (int distance = radius; distance >= 0; distance--) {
                PathSums first = arriving(blocks, distance, s, position);
                PathSums second = column == 0 ? first : arriving(blocks, distance, s ^ column, position);
                recycle(blocks[distance][s]);
                recycle(column == 0 ? null : blocks[distance][s ^ column]);
                blocks[distance][s] = first;
                blocks[distance][s ^ column] = second;
            }
        });
    }

    /** Sums the paths that reach a block at this position. Where x differs from the flips, the distance grows by one. */
    private @Nullable PathSums arriving(PathSums[][] blocks, int distance, int syndrome, Position position) {
        int other = syndrome ^ code.column(position.index);
        PathSums byZero = blocks[distance][syndrome];
        PathSums byOne = blocks[distance][other];
        PathSums nearerByZero = distance == 0 ? null : blocks[distance - 1][syndrome];
        PathSums nearerByOne = distance == 0 ? null : blocks[distance - 1][other];
        boolean reached = byZero != null || byOne != null || nearerByZero != null || nearerByOne != null;
        if (!reached || !((distance == 0 && flagged.isPresent()) || canCancel(syndrome, position.index))) {
            return null;
        }
        PathSums block = spareBlock();
        IntStream tiles = IntStream.range(0, Math.max(1, remainders / TILE));
        (remainders >= PARALLEL ? tiles.parallel() : tiles).forEach(index -> {
            // The last tile also takes the entry after the remainders.
            int end = (index + 1) * TILE;
            Tile tile = new Tile(block, index * TILE, end < remainders ? end : remainders + 1);
            for (int state = 0; state < channel.states(); state++) {
                double keep = channel.keep(position.index, state);
                double flip = channel.flip(position.index, state);
                int before = channel.beforeFlip(state);
                tile.setZero(state, byZero, keep);
                tile.addZero(state, nearerByZero, before, flip);
                tile.addOne(state, byOne, before, flip, position);
                tile.addOne(state, nearerByOne, state, keep, position);
            }
            channel.step(block.chance, tile.start, tile.end);
            channel.step(block.errors, tile.start, tile.end);
        });
        return block;
    }

    /** Whether the columns after a position span a syndrome, so that a path can still end at a codeword. */
    private boolean canCancel(int syndrome, int position) {
        return laterFirst.coordinates(syndrome) >>> laterRank[position] == 0;
    }

    /** A range of a block's entries, to which paths are added. */
    private record Tile(PathSums to, int start, int end) {
        /** Overwrites what a recycled block held, with the paths that have a 0 in x and no flip. */
        void setZero(int state, @Nullable PathSums from, double factor) {
            if (from == null) {
                Arrays.fill(to.chance[state], start, end, 0);
                Arrays.fill(to.errors[state], start, end, 0);
            } else {
                scale(to.chance[state], from.chance[state], factor);
                scale(to.errors[state], from.errors[state], factor);
            }
        }

        private void scale(double[] sums, double[] from, double factor) {
            for (int i = start; i < end; i++) {
                sums[i] = factor * from[i];
            }
        }

        void addZero(int toState, @Nullable PathSums from, int fromState, double factor) {
            if (from != null && factor > 0) {
                add(to.chance[toState], from.chance[fromState], factor);
                add(to.errors[toState], from.errors[fromState], factor);
            }
        }

        private void add(double[] sums, double[] from, double factor) {
            for (int i = start; i < end; i++) {
                sums[i] += factor * from[i];
            }
        }

        void addOne(int toState, @Nullable PathSums from, int fromState, double factor, Position position) {
            if (position.remainder == 0) {
                addZero(toState, from, fromState, factor);
            } else if (from != null && factor > 0) {
                double[] chance = to.chance[toState];
                double[] errors = to.errors[toState];
                double[] fromChance = from.chance[fromState];
                double[] fromErrors = from.errors[fromState];
                int remainders = chance.length - 1;
                int column = position.remainder;
                double counted = position.isPayload ? 1 : 0;
                for (int i = start, last = Math.min(end, remainders); i < last; i++) {
                    double moved = factor * fromChance[i ^ column];
                    chance[i] += moved;
                    errors[i] += factor * fromErrors[i ^ column] + counted * moved;
                }
                if (column >= start && column < end) {
                    chance[column] += factor * fromChance[remainders];
                    errors[column] += counted * factor * fromChance[remainders];
                }
            }
        }
    }

    /** Joins the paths that end at a codeword with those that the decoder flags and leaves as they are. */
    private PathSums decode(PathSums[][] blocks) {
        if (code.n() == code.k() && channel instanceof WordChannel.Markov) {
            // There is one block, and the channel carries on from where it is.
            return Objects.requireNonNull(blocks[0][0]);
        }
        Tile joined = new Tile(spareBlock(), 0, remainders + 1);
        IntStream.range(0, channel.states()).forEach(state -> joined.setZero(state, null, 0));
        for (int distance = 0; distance <= radius; distance++) {
            for (int syndrome = 0; syndrome < blocks[0].length; syndrome++) {
                boolean ends = syndrome == 0
                        || (distance == 0
                                && flagged.isPresent()
                                && flagged.get().test(syndrome));
                for (int state = 0; ends && state < channel.states(); state++) {
                    joined.addZero(channel.nextStart(state), blocks[distance][syndrome], state, 1);
                }
                recycle(blocks[distance][syndrome]);
            }
        }
        return joined.to;
    }

    /** Returns a recycled block, without clearing it, or else a new one. */
    private PathSums spareBlock() {
        PathSums block = spare.poll();
        return block != null ? block : newBlock();
    }

    /** A block is indexed by remainder. One more entry, at the end, holds the paths that have no wrong bit yet. */
    private PathSums newBlock() {
        return new PathSums(channel.states(), remainders + 1);
    }

    private void recycle(@Nullable PathSums block) {
        if (block != null) {
            spare.add(block);
        }
    }
}
