package org.example;

import dev.noisewire.core.Noise;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.experiment.Simulation;
import java.io.IOException;
import java.util.Map;

/** Gaussian noise, on a line whose every 1000th bit is stuck at 0. */
public class StuckLine implements NoiseModel {
    @Override
    public Noise start(long seed, long offset) {
        Noise thermal = NoiseModel.softAwgn(6).start(seed, offset);
        long[] position = {offset};
        return (data, fromBit, toBit) -> {
            long flips = thermal.corrupt(data, fromBit, toBit);
            for (long bit = fromBit; bit < toBit; bit++) {
                int mask = 0x80 >>> (bit & 7);
                if (position[0]++ % 1000 == 0 && (data[(int) (bit / 8)] & mask) != 0) {
                    data[(int) (bit / 8)] ^= (byte) mask;
                    flips++;
                }
            }
            return flips;
        };
    }

    public static void main(String[] args) throws IOException {
        Simulation simulation = Simulation.parse("""
                code: hamming-7-4
                decoder: [correct, soft]
                noise: [stuck, "awgn:esn0-db=6"]
                stop: {bits: 4e6}
                """).noise("stuck", new StuckLine());
        for (Map<String, Object> point : simulation.run()) {
            System.out.println(point.get("decoder") + " " + point.get("noise") + " " + point.get("residual_ber"));
        }
    }
}
