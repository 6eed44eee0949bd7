package dev.noisewire.core.internal.codec;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.BlockCode;
import dev.noisewire.core.internal.BitWriter;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Cancellation;
import dev.noisewire.core.internal.UserFailure;
import dev.noisewire.core.internal.code.UserCode;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs a user's {@link BlockCode} a codeword at a time, and names it if it fails. */
public final class UserCodec implements BlockCodec {
    private final UserCode user;
    private final Verdicts verdicts = new Verdicts();

    public UserCodec(UserCode user) {
        this.user = user;
    }

    @Override
    public void encode(byte[] data, byte[] coded, int start, int codewords) {
        BitWriter out = new BitWriter(coded, start);
        for (long word = 0; word < codewords; word++) {
            write(encode(read(data, word * user.k(), user.k())), out);
        }
        Bits.clearFrom(coded, start * 8L + (long) codewords * user.n());
    }

    private boolean[] encode(boolean[] data) {
        return call("encode", () -> copy(user.code().encode(data), user.n()));
    }

    @Override
    public Verdicts decode(Received received, byte[] data, int codewords) {
        BitWriter out = new BitWriter(data, 0);
        verdicts.reset(codewords);
        for (int word = 0; word < codewords; word++) {
            boolean[] bits = read(received.bytes(), received.start() * 8L + (long) word * user.n(), user.n());
            BlockCode.Decoded decoded = call("decode", () -> {
                BlockCode.Decoded given = requireNonNull(user.code().decode(bits.clone()), "it returned null");
                return new BlockCode.Decoded(
                        copy(given.data(), user.k()), requireNonNull(given.verdict(), "its verdict is null"));
            });
            write(decoded.data(), out);
            verdicts.mark(
                    word,
                    switch (decoded.verdict()) {
                        case CLEAN -> 0;
                        case CORRECTED -> Math.max(1, distance(bits, encode(decoded.data())));
                        case UNCORRECTABLE -> Verdicts.FAILED;
                    });
        }
        Bits.clearFrom(data, (long) codewords * user.k());
        return verdicts;
    }

    private <T> T call(String action, Supplier<T> method) {
        Cancellation.check();
        synchronized (user.code()) {
            return UserFailure.guard("the code", user.name(), action, method);
        }
    }

    /** Checks the length, and copies the bits because the user's code may reuse its array. */
    private static boolean[] copy(boolean[] bits, int length) {
        if (requireNonNull(bits, "it returned null").length != length) {
            throw new IllegalStateException("it returned " + bits.length + " bits in place of " + length);
        }
        return bits.clone();
    }

    private static int distance(boolean[] first, boolean[] second) {
        return (int) IntStream.range(0, first.length)
                .filter(i -> first[i] != second[i])
                .count();
    }

    private static boolean[] read(byte[] bytes, long first, int count) {
        boolean[] bits = new boolean[count];
        for (int i = 0; i < count; i++) {
            bits[i] = Bits.get(bytes, first + i) != 0;
        }
        return bits;
    }

    private static void write(boolean[] bits, BitWriter out) {
        for (boolean bit : bits) {
            out.write(bit ? Long.MIN_VALUE : 0, 1);
        }
    }
}
