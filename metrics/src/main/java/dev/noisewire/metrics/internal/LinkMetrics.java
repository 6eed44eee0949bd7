package dev.noisewire.metrics.internal;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.LiveCounts;
import dev.noisewire.core.internal.stats.LiveCounts.Totals;
import dev.noisewire.core.internal.stats.Rate;
import io.micrometer.core.instrument.Clock;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shows a link's live counts as meters. Binding the same meters again changes nothing. */
public final class LinkMetrics {

    private final MeterRegistry registry;
    private final Sources sources;
    private final Tags tags;
    private final Duration window;

    public LinkMetrics(MeterRegistry registry, Tags tags, Duration window) {
        this.registry = registry;
        this.tags = tags;
        this.window = window;
        sources = Sources.of(registry);
    }

    /** Returns the counts that the meters show, so bind those first. */
    public LiveCounts counts() {
        return sources.counts(tags).orElseGet(this::freshCounts);
    }

    private LiveCounts freshCounts() {
        Clock clock = registry.config().clock();
        return new LiveCounts(window, clock::monotonicTime);
    }

    /** Removes every meter that was bound with these tags. */
    public void unbind() {
        sources.meters(tags).forEach(registry::remove);
    }

    public void bindPayload() {
        counter(MeterNames.PAYLOAD_BITS, "Payload bits carried", tags, Count.PAYLOAD_BITS);
    }

    public void bindChannel() {
        counter(MeterNames.CHANNEL_BITS, "Bits exposed to noise", tags, Count.CHANNEL_BITS);
        counter(MeterNames.CHANNEL_FLIPS, "Bits that noise flipped", tags, Count.CHANNEL_FLIPS);
    }

    /** Binds what a bit error rate tester counts. */
    public void bindComparison(LongSupplier slips) {
        bindChannel();
        frames("lost", Count.FRAMES_LOST);
        counter(MeterNames.SLIPS, "Places where bits were dropped or inserted", tags, live ->
                (double) slips.getAsLong());
    }

    public void bindDatagrams(LongSupplier forwarded, LongSupplier dropped) {
        Map.of("forwarded", forwarded, "dropped", dropped)
                .forEach((outcome, count) -> counter(
                        MeterNames.DATAGRAMS, "Datagrams by outcome", tags.and(MeterNames.OUTCOME, outcome), live ->
                                (double) count.getAsLong()));
    }

    /** A receiver that does not know what was sent counts nothing as miscorrected or undetected. */
    private void bindVerdicts() {
        verdict(Verdict.CLEAN, Count.CLEAN, Count.UNDETECTED);
        verdict(Verdict.CORRECTED, Count.CORRECTED, Count.MISCORRECTED);
        verdict(Verdict.UNCORRECTABLE, Count.UNCORRECTABLE);
        frames("intact", Count.FRAMES_INTACT);
        frames("rejected", Count.FRAMES_REJECTED);
        frames("lost", Count.FRAMES_LOST);
    }

    private void bindVerdictRates() {
        rate(MeterNames.CORRECTED_RATE, "Share of codewords corrected", Rate.CORRECTED_RATE);
        rate(MeterNames.UNCORRECTABLE_RATE, "Share of codewords flagged uncorrectable", Rate.UNCORRECTABLE_RATE);
        rate(MeterNames.FRAME_ERROR_RATE, "Share of frames that did not arrive intact", LinkMetrics::frameErrorRate);
    }

    public void bindReceiver(LinkSettings link) {
        bindVerdicts();
        bindVerdictRates();
        IntStream.rangeClosed(0, LiveCounts.mostFlips(link))
                .forEach(flips -> counter(
                        MeterNames.CORRECTIONS,
                        "Codewords by the number of flips corrected",
                        tags.and(MeterNames.FLIPS, Integer.toString(flips)),
                        live -> (double) live.sinceStart().correctedBy(flips)));
        rate(MeterNames.ESTIMATED_BER, "Channel bit error rate as the decoder sees it", Totals::estimatedBer);
    }

    /** Binds all the counts that an experiment knows, since it also knows what was sent. */
    public void bindExperiment() {
        bindPayload();
        bindChannel();
        bindVerdicts();
        for (Count outcome : EnumSet.range(Count.CLEAN, Count.UNDETECTED)) {
            Tags outcomeTags = tags.and(MeterNames.OUTCOME, Names.of(outcome));
            counter(MeterNames.CODEWORDS, "Codewords by true outcome", outcomeTags, outcome);
        }
        frames("corrupt", Count.FRAMES_CORRUPT);
        counter(MeterNames.RESIDUAL_ERRORS, "Payload bits wrong after decoding", tags, Count.RESIDUAL_BIT_ERRORS);
    }

    public void bindExperimentRates() {
        bindVerdictRates();
        rate(MeterNames.RESIDUAL_BER, "Share of payload bits wrong after decoding", Rate.RESIDUAL_BER);
        rate(MeterNames.CORRUPT_FRAME_RATE, "Share of frames accepted though wrong", Rate.CORRUPT_FRAME_RATE);
        rate(MeterNames.DELIVERED_BER, "Share of payload bits wrong in accepted frames", Rate.DELIVERED_BER);
        rate(MeterNames.GOODPUT, "Intact payload bits for each bit on the line", Totals::goodput);
    }

    private void verdict(Verdict verdict, Count... parts) {
        Tags verdictTags = tags.and(MeterNames.VERDICT, Names.of(verdict));
        counter(MeterNames.VERDICTS, "Codewords by the decoder's verdict", verdictTags, parts);
    }

    private void frames(String outcome, Count count) {
        counter(MeterNames.FRAMES, "Frames by outcome", tags.and(MeterNames.OUTCOME, outcome), count);
    }

    private void counter(String name, String description, Tags meterTags, Count... parts) {
        counter(name, description, meterTags, live ->
                (double) Stream.of(parts).mapToLong(live::get).sum());
    }

    private void counter(String name, String description, Tags meterTags, ToDoubleFunction<LiveCounts> count) {
        sources.register(
                tags,
                List.of(name, meterTags),
                this::freshCounts,
                counts -> FunctionCounter.builder(name, counts, count)
                        .description(description)
                        .tags(meterTags)
                        .register(registry));
    }

    private void rate(String name, String description, Rate rate) {
        rate(name, description, totals -> totals.of(rate));
    }

    private void rate(String name, String description, ToDoubleFunction<Totals> rate) {
        gauge(name, description, live -> rate.applyAsDouble(live.sinceStart()));
        String recently = description + ", over the recent window";
        gauge(MeterNames.recent(name), recently, live -> rate.applyAsDouble(live.recent()));
    }

    private void gauge(String name, String description, ToDoubleFunction<LiveCounts> value) {
        sources.register(
                tags,
                name,
                this::freshCounts,
                counts -> Gauge.builder(name, counts, value)
                        .description(description)
                        .tags(tags)
                        .register(registry));
    }

    /** Adds the outcomes up, since a receiver outside an experiment keeps no total of frames. */
    private static double frameErrorRate(Totals totals) {
        long bad = totals.get(Count.FRAMES_REJECTED) + totals.get(Count.FRAMES_CORRUPT) + totals.get(Count.FRAMES_LOST);
        return (double) bad / (double) (bad + totals.get(Count.FRAMES_INTACT));
    }
}
