package dev.noisewire.metrics.internal;

/** The names of noisewire's meters and tags. Users' dashboards depend on them. */
public final class MeterNames {
    public static final String VERDICTS = "noisewire.verdicts";
    public static final String CODEWORDS = "noisewire.codewords";
    public static final String FRAMES = "noisewire.frames";
    public static final String CHANNEL_BITS = "noisewire.channel.bits";
    public static final String CHANNEL_FLIPS = "noisewire.channel.flips";
    public static final String SLIPS = "noisewire.channel.slips";
    public static final String DATAGRAMS = "noisewire.datagrams";
    public static final String PAYLOAD_BITS = "noisewire.payload.bits";
    public static final String RESIDUAL_ERRORS = "noisewire.residual.errors";
    public static final String CORRECTED_RATE = "noisewire.corrected.rate";
    public static final String UNCORRECTABLE_RATE = "noisewire.uncorrectable.rate";
    public static final String RESIDUAL_BER = "noisewire.residual.ber";

    public static final String CORRUPT_FRAME_RATE = "noisewire.corrupt.frame.rate";
    public static final String DELIVERED_BER = "noisewire.delivered.ber";
    public static final String GOODPUT = "noisewire.goodput";
    public static final String CORRECTIONS = "noisewire.corrections";
    public static final String ESTIMATED_BER = "noisewire.estimated.ber";
    public static final String FRAME_ERROR_RATE = "noisewire.frame.error.rate";

    public static final String CODE = "code";
    public static final String NOISE = "noise";
    public static final String VERDICT = "verdict";
    public static final String OUTCOME = "outcome";

    public static final String FLIPS = "flips";

    /** A tag's value where the process cannot know it. */
    public static final String UNKNOWN = "unknown";

    /** Comes before the noise's name where importance sampling drew it. */
    public static final String TILTED = "tilted-";

    private MeterNames() {}

    /** Returns the name of the gauge that shows the same rate over the recent window. */
    public static String recent(String rate) {
        return rate.replace("noisewire.", "noisewire.recent.");
    }
}
