package dev.noisewire.metrics.internal;

import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.LiveCounts;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.List;
import java.util.stream.Stream;

/** Shows a link's live counts as meters. Micrometer holds the counts weakly, so keep them reachable. */
final class LinkMetrics implements MeterBinder {
    private static final List<Count> CODEWORD_OUTCOMES =
            List.of(Count.CLEAN, Count.CORRECTED, Count.UNCORRECTABLE, Count.MISCORRECTED, Count.UNDETECTED);

    private final LiveCounts counts;
    private final Vantage vantage;
    private final Tags tags;

    LinkMetrics(LiveCounts counts, Vantage vantage, Tags tags) {
        this.counts = counts;
        this.vantage = vantage;
        this.tags = tags;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        if (vantage != Vantage.CHANNEL) {
            counter(registry, MeterNames.PAYLOAD_BITS, "Payload bits carried", tags, Count.PAYLOAD_BITS);
        }
        if (vantage == Vantage.CHANNEL || vantage == Vantage.MONITOR) {
            counter(registry, MeterNames.CHANNEL_BITS, "Bits exposed to noise", tags, Count.CHANNEL_BITS);
            counter(registry, MeterNames.CHANNEL_FLIPS, "Bits that noise flipped", tags, Count.CHANNEL_FLIPS);
        }
        if (vantage == Vantage.RECEIVER || vantage == Vantage.MONITOR) {
            bindReceiver(registry);
        }
        if (vantage == Vantage.MONITOR) {
            bindMonitor(registry);
        }
    }

    /** A lone receiver takes its verdicts for outcomes, and counts nothing as miscorrected or undetected. */
    private void bindReceiver(MeterRegistry registry) {
        verdict(registry, Verdict.CLEAN, Count.CLEAN, Count.UNDETECTED);
        verdict(registry, Verdict.CORRECTED, Count.CORRECTED, Count.MISCORRECTED);
        verdict(registry, Verdict.UNCORRECTABLE, Count.UNCORRECTABLE);
        frames(registry, "intact", Count.FRAMES_INTACT);
        frames(registry, "rejected", Count.FRAMES_REJECTED);
        frames(registry, "lost", Count.FRAMES_LOST);
        ratio(registry, MeterNames.CORRECTED_RATE, "Share of codewords corrected", Count.CORRECTED, Count.CODEWORDS);
        ratio(
                registry,
                MeterNames.UNCORRECTABLE_RATE,
                "Share of codewords flagged uncorrectable",
                Count.UNCORRECTABLE,
                Count.CODEWORDS);
    }

    private void bindMonitor(MeterRegistry registry) {
        for (Count outcome : CODEWORD_OUTCOMES) {
            counter(
                    registry,
                    MeterNames.CODEWORDS,
                    "Codewords by true outcome",
                    tags.and(MeterNames.OUTCOME, Names.of(outcome)),
                    outcome);
        }
        frames(registry, "corrupt", Count.FRAMES_CORRUPT);
        counter(
                registry,
                MeterNames.RESIDUAL_ERRORS,
                "Payload bits wrong after decoding",
                tags,
                Count.RESIDUAL_BIT_ERRORS);
        ratio(
                registry,
                MeterNames.RESIDUAL_BER,
                "Share of payload bits wrong after decoding",
                Count.RESIDUAL_BIT_ERRORS,
                Count.PAYLOAD_BITS);
    }

    private void verdict(MeterRegistry registry, Verdict verdict, Count... parts) {
        counter(
                registry,
                MeterNames.VERDICTS,
                "Codewords by the decoder's verdict",
                tags.and(MeterNames.VERDICT, Names.of(verdict)),
                parts);
    }

    private void frames(MeterRegistry registry, String outcome, Count count) {
        counter(registry, MeterNames.FRAMES, "Frames by outcome", tags.and(MeterNames.OUTCOME, outcome), count);
    }

    private void counter(MeterRegistry registry, String name, String description, Tags meterTags, Count... parts) {
        FunctionCounter.builder(name, counts, live ->
                        (double) Stream.of(parts).mapToLong(live::get).sum())
                .description(description)
                .tags(meterTags)
                .register(registry);
    }

    /** Is NaN until there is a trial: what was not measured is not 0. */
    private void ratio(MeterRegistry registry, String name, String description, Count events, Count trials) {
        Gauge.builder(name, counts, live -> (double) live.get(events) / (double) live.get(trials))
                .description(description)
                .tags(tags)
                .register(registry);
    }
}
