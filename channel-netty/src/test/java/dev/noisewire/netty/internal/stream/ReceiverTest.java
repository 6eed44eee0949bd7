package dev.noisewire.netty.internal.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import dev.noisewire.core.Checksum;
import dev.noisewire.core.Code;
import dev.noisewire.core.Conventions;
import dev.noisewire.core.Layout;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.OverallParity;
import dev.noisewire.core.Parity;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.Hamming;
import dev.noisewire.core.internal.frame.FrameHeader;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.LiveCounts;
import dev.noisewire.netty.IncompatibleFrameException;
import dev.noisewire.netty.Wires;
import dev.noisewire.netty.internal.DamagedException;
import dev.noisewire.testing.Tasks;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReceiverTest {
    private static final LinkSettings LINK =
            LinkSettings.of(Code.named("secded-72-64")).withPayload(100);
    private static final int FRAME = FrameSize.of(LINK).wireBytes();
    private static final byte[] DATA = Wires.random(500, 1);
    private static final byte[] WIRE = Wires.encode(LINK, DATA);
    private static final byte[] NOTHING = {};

    private final List<String> warnings = new ArrayList<>();
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private void decode(byte[] wire, boolean keep) throws IOException {
        new Receiver(LINK, keep, new LiveCounts(), warnings::add).decode(new ByteArrayInputStream(wire), out);
    }

    private void assertDamaged(byte[] wire, boolean keep, String where, byte[] output) {
        assertThatThrownBy(() -> decode(wire, keep)).isInstanceOf(DamagedException.class);
        assertThat(warnings).singleElement().asString().contains(where);
        assertThat(out.toByteArray()).isEqualTo(output);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void keepsOrDropsARejectedFrame(boolean keep) {
        byte[] wire = WIRE.clone();
        // Two flips in the checksum, so the payload itself is right.
        wire[3 * FRAME - 3] ^= 0x18;
        assertDamaged(
                wire,
                keep,
                "frame 2 at input byte " + 2 * FRAME + " is rejected",
                keep ? DATA : Wires.splice(DATA, 200, 100, NOTHING));
    }

    @Test
    void reportsLostFrames() {
        assertDamaged(
                Wires.splice(WIRE, FRAME, 2 * FRAME, NOTHING),
                true,
                "frames 1 to 2 are lost",
                Wires.splice(DATA, 100, 200, NOTHING));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void leavesOutARepeatedFrame(int frame) {
        byte[] again = Arrays.copyOfRange(WIRE, frame * FRAME, (frame + 1) * FRAME);
        assertDamaged(
                Wires.splice(WIRE, 3 * FRAME, 0, again),
                true,
                "frame " + frame + " at input byte " + 3 * FRAME + " is repeated",
                DATA);
    }

    @Test
    void noticesACutAtEveryByte() {
        for (int length = 0; length < WIRE.length; length++) {
            byte[] cut = Arrays.copyOf(WIRE, length);
            out.reset();
            assertThatThrownBy(() -> decode(cut, true)).isInstanceOf(DamagedException.class);
            assertThat(out.toByteArray())
                    .isEqualTo(Arrays.copyOf(DATA, out.size()))
                    .hasSizeGreaterThanOrEqualTo(length / FRAME * 100);
        }
    }

    @Test
    void aNewStreamAfterACutOneIsKept() {
        byte[] other = Wires.random(300, 2);
        assertDamaged(
                Wires.splice(WIRE, 4 * FRAME, WIRE.length - 4 * FRAME, Wires.encode(LINK, other)),
                true,
                "cut short after frame 3",
                Wires.splice(DATA, 400, 100, other));
    }

    @Test
    void joinedStreamsAndStrayBytesLoseNothing() throws IOException {
        decode(Wires.splice(Wires.splice(WIRE, FRAME, 0, new byte[7]), 0, 0, WIRE), true);
        assertThat(out.toByteArray()).isEqualTo(Wires.splice(DATA, 0, 0, DATA));
        assertThat(warnings).singleElement().asString().contains("skipped 7 stray bytes");
    }

    @Test
    void namesForeignInputAndNewerVersions() {
        assertThatThrownBy(() -> decode(DATA, true)).hasMessageContaining("no noisewire stream");
        byte[] header = new byte[FrameHeader.BYTES + Bits.SLACK];
        new FrameHeader(3, 0, false, true, 0, 0, 0).write(header);
        assertThatThrownBy(() -> decode(header, true))
                .isInstanceOf(IncompatibleFrameException.class)
                .hasMessageContaining("format version 3");
    }

    @Test
    void aPartialFrameGoesOutWhenInputPauses() throws IOException {
        PipedOutputStream keys = new PipedOutputStream();
        InputStream typed = new PipedInputStream(keys);
        CompletableFuture<Void> encoding = Tasks.start(() -> Filter.encode(typed, out, LINK, new LiveCounts()));
        keys.write("hello\n".getBytes(UTF_8));
        keys.flush();
        await().untilAsserted(() -> assertThat(Wires.payloadOf(Wires.decode(LINK, out.toByteArray(), 99)))
                .asString(UTF_8)
                .isEqualTo("hello\n"));
        keys.close();
        encoding.join();
    }

    @Property(tries = 100, seed = "1")
    void rawCodewordsComeBackWithAtMostZerosAdded(
            @ForAll @IntRange(min = 1, max = 80) int k, @ForAll @IntRange(max = 300) int length) throws IOException {
        Conventions odd = new Conventions(Parity.ODD, Layout.POSITIONAL, OverallParity.LAST);
        LinkSettings link = LinkSettings.of(Code.named("hamming-" + (k + Hamming.checkBits(k)) + "-" + k, odd));
        byte[] data = Wires.random(length, k);
        ByteArrayOutputStream coded = new ByteArrayOutputStream();
        ByteArrayOutputStream decoded = new ByteArrayOutputStream();
        RawCodec.encode(new ByteArrayInputStream(data), coded, link, new LiveCounts(), warning -> {});
        LiveCounts counts = new LiveCounts();
        RawCodec.decode(new ByteArrayInputStream(coded.toByteArray()), decoded, link, counts);
        assertThat(decoded.toByteArray()).isEqualTo(Arrays.copyOf(data, (length * 8 + k - 1) / k * k / 8));
        assertThat(counts.get(Count.CLEAN)).isEqualTo(counts.get(Count.CODEWORDS));
    }

    @ParameterizedTest
    @ValueSource(ints = {150, 2 * 147, 500, 5 * 147})
    void partsOfTwoStreamsFailTheDigest(int cut) {
        byte[] edited = DATA.clone();
        edited[3]++;
        edited[499]++;
        byte[] mixed = Wires.splice(Wires.encode(LINK, edited), 0, cut, Arrays.copyOf(WIRE, cut));
        assertThatThrownBy(() -> decode(mixed, true)).isInstanceOf(DamagedException.class);
        assertThat(warnings).singleElement().asString().contains("fails its digest");
    }

    /** Status 0 must mean that the output is the input, whatever was done to the stream. */
    @Property(tries = 2000, seed = "2")
    void whatIsNotReportedIsRight(@ForAll long seed, @ForAll boolean checked) throws IOException {
        Random random = new Random(seed);
        LinkSettings link = LinkSettings.of(Code.named(random.nextBoolean() ? "none" : "hamming-7-4"))
                .withPayload(100)
                .withChecksum(checked ? Checksum.CRC32C : Checksum.NONE);
        byte[] wire = Wires.encode(link, DATA);
        byte[] damaged = Wires.splice(
                wire,
                random.nextInt(wire.length - 120),
                random.nextInt(3) * random.nextInt(60),
                Wires.random(random.nextInt(3) * random.nextInt(4), seed));
        ByteArrayOutputStream decoded = new ByteArrayOutputStream();
        Throwable failure = catchThrowable(() -> new Receiver(link, true, new LiveCounts(), warning -> {})
                .decode(new ByteArrayInputStream(damaged), decoded));
        if (failure == null) {
            assertThat(decoded.toByteArray()).isEqualTo(DATA);
        } else {
            assertThat(failure).isInstanceOf(DamagedException.class);
        }
    }

    @Test
    void withNoChecksumTheDigestClearsStrayBytesBetweenFrames() throws IOException {
        LinkSettings link = LINK.withChecksum(Checksum.NONE);
        byte[] wire = Wires.splice(Wires.encode(link, DATA), FrameSize.of(link).wireBytes(), 0, new byte[5]);
        new Receiver(link, true, new LiveCounts(), warnings::add).decode(new ByteArrayInputStream(wire), out);
        assertThat(out.toByteArray()).isEqualTo(DATA);
        assertThat(warnings).singleElement().asString().contains("cost no data");
    }

    @ParameterizedTest
    @CsvSource({"2, false", "29, false", "12, true"})
    void aStreamThatIsCutInsideItsFirstHeaderIsMissed(int length, boolean anotherFollows) {
        byte[] rest = Wires.splice(anotherFollows ? WIRE : NOTHING, 0, 0, Arrays.copyOf(WIRE, length));
        assertThatThrownBy(() -> decode(Wires.splice(rest, 0, 0, WIRE), true)).isInstanceOf(DamagedException.class);
        assertThat(warnings).singleElement().asString().contains("a stream is lost at input byte " + WIRE.length);
    }

    @Test
    void anOutputThatFailsInventsNoDamage() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        InputStream wire = new ByteArrayInputStream(Wires.encode(LINK, new byte[200_000]));
        assertThatThrownBy(() -> new Receiver(LINK, true, new LiveCounts(), warnings::add).decode(wire, closed))
                .hasMessageContaining("cannot write");
        assertThat(warnings).isEmpty();
    }
}
