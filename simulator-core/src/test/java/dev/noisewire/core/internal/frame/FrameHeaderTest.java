package dev.noisewire.core.internal.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noisewire.core.Noise;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.internal.Bits;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameHeaderTest {
    private static final FrameHeader HEADER = new FrameHeader(1, 2, true, false, 1 << 20, 0xABCDEF, 0xFEDC);

    @Test
    void survivesAnyBurstOf24Bits() {
        for (int start = 0; start + 24 <= FrameHeader.BYTES * 8; start++) {
            byte[] bytes = written();
            NoiseModel.bsc(1).start(0).corrupt(bytes, start, start + 24);
            assertThat(FrameHeader.read(bytes)).isEqualTo(HEADER);
        }
    }

    @Test
    void isNeverMisreadUnderHeavyNoise() {
        Noise noise = NoiseModel.bsc(0.08).start(1);
        Set<FrameHeader> read = new HashSet<>();
        for (int i = 0; i < 100_000; i++) {
            byte[] bytes = written();
            noise.corrupt(bytes, 0, FrameHeader.BYTES * 8);
            read.add(FrameHeader.read(bytes));
        }
        assertThat(read).containsExactlyInAnyOrder(HEADER, null);
    }

    @Test
    void numbersGoOnPastTheSequenceField() {
        assertThat(FrameHeader.nearest(2, (1 << 24) - 1)).isEqualTo((1 << 24) + 2);
        assertThat(FrameHeader.nearest(2, 5)).isEqualTo(2);
    }

    private static byte[] written() {
        byte[] bytes = new byte[FrameHeader.BYTES + Bits.SLACK];
        HEADER.write(bytes);
        return bytes;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 250, 65_530, 0xFF_FFFA})
    void aRunOfHeadersIsWhatEachWouldBeAlone(int first) {
        HeaderCodec writer = new HeaderCodec();
        HeaderCodec reader = new HeaderCodec();
        byte[] alone = new byte[FrameHeader.BYTES + Bits.SLACK];
        byte[] wire = new byte[3 + alone.length];
        for (int i = 0; i < 20; i++) {
            FrameHeader header = new FrameHeader(
                    1, 0, false, true, i == 12 ? 7 : 1024, FrameHeader.sequenceOf(first + i + i / 15), 0xBEEF);
            header.write(alone);
            writer.expect(header);
            writer.writeNext(wire, 3);
            assertThat(Arrays.copyOfRange(wire, 3, 3 + FrameHeader.BYTES))
                    .isEqualTo(Arrays.copyOf(alone, FrameHeader.BYTES));
            wire[3 + FrameHeader.BYTES - 1] ^= (byte) (i == 9 ? 1 : 0);
            assertThat(reader.read(wire, 3)).isEqualTo(header);
        }
    }
}
