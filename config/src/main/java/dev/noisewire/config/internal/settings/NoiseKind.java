package dev.noisewire.config.internal.settings;

import static dev.noisewire.config.internal.settings.NoiseKey.BAD_TO_GOOD;
import static dev.noisewire.config.internal.settings.NoiseKey.BER;
import static dev.noisewire.config.internal.settings.NoiseKey.EBN0_DB;
import static dev.noisewire.config.internal.settings.NoiseKey.ESN0_DB;
import static dev.noisewire.config.internal.settings.NoiseKey.EVERY;
import static dev.noisewire.config.internal.settings.NoiseKey.FILE;
import static dev.noisewire.config.internal.settings.NoiseKey.FLIPS;
import static dev.noisewire.config.internal.settings.NoiseKey.GOOD_TO_BAD;
import static dev.noisewire.config.internal.settings.NoiseKey.LENGTH;
import static dev.noisewire.config.internal.settings.NoiseKey.MEAN_BURST;
import static dev.noisewire.config.internal.settings.NoiseKey.P;
import static dev.noisewire.config.internal.settings.NoiseKey.P01;
import static dev.noisewire.config.internal.settings.NoiseKey.P10;
import static dev.noisewire.config.internal.settings.NoiseKey.P_BAD;
import static dev.noisewire.config.internal.settings.NoiseKey.P_GOOD;
import static dev.noisewire.config.internal.settings.NoiseKey.WINDOW;

import dev.noisewire.config.internal.files.ModelFile;
import dev.noisewire.config.internal.files.NoiseFile;
import dev.noisewire.config.internal.files.TraceFile;
import dev.noisewire.config.internal.syntax.Folder;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.noise.Asymmetric;
import dev.noisewire.core.internal.noise.Bpsk;
import dev.noisewire.core.internal.noise.Bsc;
import dev.noisewire.core.internal.noise.Burst;
import dev.noisewire.core.internal.noise.ChannelModel;
import dev.noisewire.core.internal.noise.FixedFlips;
import dev.noisewire.core.internal.noise.GilbertElliott;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.noise.SoftBpsk;
import dev.noisewire.core.internal.stage.Stage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The noise models that an experiment can name: how each is made, and its keys, the first of which is its strength. */
@SuppressWarnings("ImmutableEnumChecker") // Factories and keys never change.
public enum NoiseKind {
    BSC((keys, shape) -> new Bsc(keys.real(P)), P),
    AWGN((keys, shape) -> bpsk(keys, shape, false), EBN0_DB, ESN0_DB),
    RAYLEIGH((keys, shape) -> bpsk(keys, shape, true), EBN0_DB, ESN0_DB),
    GILBERT_ELLIOTT((keys, shape) -> gilbertElliott(keys), BER, MEAN_BURST, GOOD_TO_BAD, BAD_TO_GOOD, P_GOOD, P_BAD),
    BURST((keys, shape) -> new Burst(keys.whole(LENGTH), keys.whole(EVERY)), LENGTH, EVERY),
    FIXED(
            (keys, shape) -> new FixedFlips(
                    keys.whole(FLIPS),
                    keys.fill(WINDOW, (long) shape.codewordBits()).whole(WINDOW)),
            FLIPS,
            WINDOW),
    ASYMMETRIC((keys, shape) -> new Asymmetric(keys.real(P01), keys.real(P10)), P01, P10),
    TRACE((keys, shape) -> ((NoiseFile) keys.required(FILE)).model(), FILE),
    MARKOV((keys, shape) -> markov(keys), FILE),
    NONE((keys, shape) -> new Bsc(0));

    /** The key that names one of these in a noise map. */
    public static final String MODEL = "model";

    private final BiFunction<NoiseParameters, Stage.Shape, ChannelModel> factory;
    private final List<NoiseKey> keys;

    NoiseKind(BiFunction<NoiseParameters, Stage.Shape, ChannelModel> factory, NoiseKey... keys) {
        this.factory = factory;
        this.keys = List.of(keys);
    }

    /** Returns the noise that a user may have meant by giving one of its keys, such as {@code p}, as a flag. */
    public static Optional<String> shortForm(String key, String value) {
        String given = key + "=" + (value.isEmpty() ? "VALUE" : value);
        return Stream.of(values())
                .filter(kind -> !kind.keys().contains(FILE)
                        && kind.keys().stream().map(Names::of).anyMatch(key::equals))
                .findFirst()
                .map(kind ->
                        kind == GILBERT_ELLIOTT && key.equals("ber") ? "bsc:p=" + value : Names.of(kind) + ":" + given);
    }

    /** Returns a way to write it in short, and what that means. */
    public Map.Entry<String, String> example() {
        return switch (this) {
            case BSC -> Map.entry("bsc:p=1e-3", "each bit flips on its own");
            case AWGN -> Map.entry("awgn:ebn0-db=6", "BPSK in Gaussian noise");
            case RAYLEIGH -> Map.entry("rayleigh:ebn0-db=20", "the same, with fading");
            case GILBERT_ELLIOTT -> Map.entry("gilbert-elliott:ber=1e-4,mean-burst=20", "random bursts");
            case BURST -> Map.entry("burst:length=8,every=1000", "bursts at regular times");
            case FIXED -> Map.entry("fixed:flips=2", "so many flips in each codeword");
            case ASYMMETRIC -> Map.entry("asymmetric:p01=1e-4,p10=1e-2", "zeros and ones flip unequally");
            case TRACE -> Map.entry("trace:file=flips.txt", "replays recorded flips");
            case MARKOV -> Map.entry("markov:file=model.yaml", "a model that 'fit' made");
            case NONE -> Map.entry("none", "a clean line");
        };
    }

    public List<NoiseKey> keys() {
        return keys;
    }

    public Optional<NoiseKey> strength() {
        return keys.stream().findFirst();
    }

    public ChannelModel model(NoiseParameters parameters, Stage.Shape shape) {
        return factory.apply(parameters, shape);
    }

    /** Reads the file that this model's {@code file} key names. */
    public NoiseFile read(Value name) {
        Folder folder = name.origin().folder();
        return this == MARKOV
                ? folder.once(name, ModelFile.class, ModelFile::read)
                : folder.once(name, TraceFile.class, TraceFile::read);
    }

    private static ChannelModel markov(NoiseParameters keys) {
        MarkovChannel chain = ((ModelFile) keys.required(FILE)).model();
        keys.fill(BER, Numbers.portable(chain.bitErrorRate()));
        return chain;
    }

    private static ChannelModel bpsk(NoiseParameters keys, Stage.Shape shape, boolean fades) {
        boolean perDataBit = keys.takesFirstForm(List.of(EBN0_DB), List.of(ESN0_DB));
        NoiseKey given = perDataBit ? EBN0_DB : ESN0_DB;
        double decibels = Bpsk.checkDb(Names.of(given), keys.real(given));
        double esn0Db = perDataBit ? decibels + Bpsk.rateDb(shape.rate()) : decibels;
        keys.fill(ESN0_DB, Numbers.portable(esn0Db))
                .fill(EBN0_DB, Numbers.portable(esn0Db - Bpsk.rateDb(shape.rate())));
        keys.fill(P, fades ? Bpsk.onRayleigh(esn0Db) : Bpsk.onAwgn(esn0Db));
        return new Bsc(keys.real(P), Optional.of(new SoftBpsk(keys.real(ESN0_DB), fades)));
    }

    private static ChannelModel gilbertElliott(NoiseParameters keys) {
        keys.fill(P_GOOD, 0.0).fill(P_BAD, 0.5);
        MarkovChannel chain = keys.takesFirstForm(List.of(BER, MEAN_BURST), List.of(GOOD_TO_BAD, BAD_TO_GOOD))
                ? GilbertElliott.withBursts(keys.real(BER), keys.real(MEAN_BURST), keys.real(P_GOOD), keys.real(P_BAD))
                : GilbertElliott.of(
                        keys.real(GOOD_TO_BAD), keys.real(BAD_TO_GOOD), keys.real(P_GOOD), keys.real(P_BAD));
        keys.fill(GOOD_TO_BAD, chain.leave(0))
                .fill(BAD_TO_GOOD, chain.leave(1))
                .fill(BER, Numbers.portable(chain.bitErrorRate()));
        if (chain.leave(1) > 0) {
            keys.fill(MEAN_BURST, Numbers.portable(1 / chain.leave(1)));
        }
        return chain;
    }
}
