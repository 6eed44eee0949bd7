package org.example;

import dev.noisewire.core.BlockCode;
import dev.noisewire.core.Verdict;
import dev.noisewire.experiment.Simulation;
import java.io.IOException;
import java.util.Map;

public class MyHamming implements BlockCode {
    @Override
    public int n() {
        return 7;
    }

    @Override
    public int k() {
        return 4;
    }

    @Override
    public boolean[] encode(boolean[] d) {
        return new boolean[] {d[0] ^ d[1] ^ d[3], d[0] ^ d[2] ^ d[3], d[0], d[1] ^ d[2] ^ d[3], d[1], d[2], d[3]};
    }

    @Override
    public Decoded decode(boolean[] word) {
        int syndrome = 0;
        for (int position = 1; position <= 7; position++) {
            syndrome ^= word[position - 1] ? position : 0;
        }
        if (syndrome != 0) {
            word[syndrome - 1] ^= true;
        }
        boolean[] data = {word[2], word[4], word[5], word[6]};
        return new Decoded(data, syndrome == 0 ? Verdict.CLEAN : Verdict.CORRECTED);
    }

    public static void main(String[] args) throws IOException {
        Simulation simulation = Simulation.parse("""
                code: [hamming-7-4, mine]
                noise: {model: bsc, p: 1e-2}
                stop: {bits: 4e6}
                """).code("mine", new MyHamming());
        for (Map<String, Object> point : simulation.run()) {
            System.out.println(point.get("code") + " " + point.get("residual_ber"));
        }
    }
}
