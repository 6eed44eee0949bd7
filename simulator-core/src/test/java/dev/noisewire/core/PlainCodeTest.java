package dev.noisewire.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.codec.BlockCodec;
import dev.noisewire.core.internal.codec.Verdicts;
import dev.noisewire.core.internal.interleaver.Interleaver;
import dev.noisewire.core.internal.stage.Codecs;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlainCodeTest {
    /** Sends noisy, interleaved codewords through each shape of kernel, and tells all that it saw. */
    public static final class Job implements Callable<List<String>> {
        private static final int DEPTH = 5;
        private static final int BLOCKS = 21;
        private static final int CODEWORDS = DEPTH * BLOCKS;

        @Override
        public List<String> call() {
            List<String> seen = new ArrayList<>();
            for (String name : List.of("hamming-7-4", "golay-24-12", "secded-72-64", "hamming-255-247")) {
                for (DecoderMode mode : DecoderMode.values()) {
                    seen.addAll(carry(Code.named(name), mode));
                }
            }
            return seen;
        }

        private static List<String> carry(Code code, DecoderMode mode) {
            Random random = new Random(1);
            int bytes = Bits.bytesFor((long) CODEWORDS * code.n());
            byte[] data = new byte[bytes + Bits.SLACK];
            byte[] coded = data.clone();
            byte[] wire = data.clone();
            random.nextBytes(data);
            BlockCodec codec = Codecs.of(code, mode);
            Interleaver interleaver = new Interleaver(DEPTH, code.n(), 1);
            codec.encode(data, coded, 0, CODEWORDS);
            interleaver.interleave(coded, wire, 0, BLOCKS);
            random.ints(2 * CODEWORDS, 0, CODEWORDS * code.n()).forEach(bit -> Bits.flip(wire, bit));
            interleaver.deinterleave(wire, 0, coded, BLOCKS);
            Verdicts verdicts = codec.decode(coded, 0, data, CODEWORDS);
            return List.of(
                    HexFormat.of().formatHex(wire, 0, bytes),
                    HexFormat.of().formatHex(data, 0, Bits.bytesFor((long) CODEWORDS * code.k())),
                    IntStream.range(0, CODEWORDS)
                            .mapToObj(verdicts::get)
                            .toList()
                            .toString(),
                    Integer.toString(verdicts.correctedBy(Codes.structure(code).radius(mode))));
        }
    }

    @Test
    void aClassLoaderThatServesNoClassFilesGetsTheSameResults() throws Exception {
        URL[] path = Stream.of(Code.class, Job.class)
                .map(each -> each.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader()) {
            @Override
            public URL findResource(String name) {
                return name.endsWith(".class") ? null : super.findResource(name);
            }
        }) {
            Callable<?> job = (Callable<?>)
                    loader.loadClass(Job.class.getName()).getConstructor().newInstance();
            assertThat(job.call()).isEqualTo(new Job().call());
        }
    }
}
