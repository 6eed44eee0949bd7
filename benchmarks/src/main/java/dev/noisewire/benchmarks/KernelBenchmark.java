package dev.noisewire.benchmarks;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Noise;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.internal.RandomBytes;
import dev.noisewire.core.internal.codec.BlockCodec;
import dev.noisewire.core.internal.codec.Verdicts;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.interleaver.Interleaver;
import dev.noisewire.core.internal.stage.Codecs;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The stages alone, in nanoseconds for one frame of 1024 bytes. */
@State(Scope.Thread)
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
public class KernelBenchmark {
    private static final int DEPTH = 33;

    @Param({"hamming-7-4", "hamming-9-5", "secded-72-64", "golay-24-12", "secded-4110-4096", "rs-255-239", "rs-544-514"
    })
    public String code = "none";

    private final Noise noise = NoiseModel.bsc(1e-3).start(1);
    private final byte[] data = new byte[1 << 15];
    private final byte[] received = new byte[1 << 15];
    private final byte[] out = new byte[1 << 15];
    private BlockCodec codec = Codecs.of(Code.named(code), DecoderMode.CORRECT);
    private Interleaver interleaver = new Interleaver(DEPTH, 2, 1);
    private FrameSize size = FrameSize.of(LinkSettings.of(Code.named(code)));

    @Setup
    public void prepare() {
        Code chosen = Code.named(code);
        codec = Codecs.of(chosen, DecoderMode.CORRECT);
        interleaver = new Interleaver(DEPTH, chosen.n(), chosen.symbolBits());
        size = FrameSize.of(LinkSettings.of(chosen).withInterleave(DEPTH));
        RandomBytes.fill(data, size.bodyBytes(), 1);
        codec.encode(data, received, 0, size.codewords());
        noise.corrupt(received, 0, size.bodyBits());
    }

    @Benchmark
    public void encode() {
        codec.encode(data, out, 0, size.codewords());
    }

    @Benchmark
    public Verdicts decode() {
        return codec.decode(received, 0, out, size.codewords());
    }

    @Benchmark
    public long corrupt() {
        return noise.corrupt(out, 0, size.bodyBits());
    }

    @Benchmark
    public void interleave() {
        interleaver.interleave(received, out, 0, size.coded().sentCodewords() / DEPTH);
    }
}
