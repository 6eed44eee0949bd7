package dev.noisewire.cli.internal.command;

import dev.noisewire.config.internal.settings.Unit;
import dev.noisewire.core.internal.Words;
import dev.noisewire.core.internal.compare.Comparer;
import dev.noisewire.core.internal.compare.Differences;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What {@code compare} says of a link. */
final class CompareSheet {
    /** Fewer flips say nothing of how they cluster. */
    private static final int FEW_FLIPS = 20;

    /** If fewer of the flips than this lie nearer than they should, the link is hardly bursty. */
    private static final double SLIGHT = 0.05;

    /** A port often holds a little junk when it is opened. */
    private static final int JUNK_BITS = 1024;

    private CompareSheet() {}

    static String brief(Differences counts) {
        return Words.count(counts.bits(), "bit") + ", " + Words.count(counts.flips(), "flip") + ", BER "
                + Unit.RATE.say(counts.ber(), 2) + ", "
                + (counts.packets() > 0
                        ? Words.count(counts.lost(), "packet") + " lost"
                        : Words.count(counts.slips(), "slip"));
    }

    static Sheet of(String title, Differences counts, Comparer comparer) {
        Sheet sheet = new Sheet(title, 10);
        long sent = counts.packets() + counts.lost();
        if (sent > 0) {
            sheet.fact(
                    "packets",
                    String.format(
                            Locale.ROOT,
                            "%,d sent: %,d clean, %,d damaged, %,d lost (%s)",
                            sent,
                            counts.cleanPackets(),
                            counts.packets() - counts.cleanPackets(),
                            counts.lost(),
                            Unit.percent((double) counts.lost() / (double) sent, 3)));
        }
        sheet.fact(
                "compared",
                Words.count(counts.bits(), "bit") + (comparer.isInverted() ? ", which all arrived inverted" : ""));
        sheet.fact(
                "flips",
                counts.flips() == 0
                        ? "none"
                        : String.format(
                                Locale.ROOT, "%,d, a BER of %s", counts.flips(), Unit.RATE.say(counts.ber(), 3)));
        if (sent == 0) {
            sheet.fact(
                    "slips",
                    counts.slips() == 0
                            ? "none"
                            : Words.count(counts.slips(), "place") + " where something was dropped or inserted");
        }
        long unmatched = comparer.unmatchedBits();
        boolean partial = unmatched > Math.max(JUNK_BITS, counts.bits() / 100);
        if (unmatched > 0) {
            sheet.fact(
                    "left out",
                    Words.count(unmatched, "bit") + " that matched nothing"
                            + (partial
                                    ? ", " + Unit.percent((double) unmatched / (double) (unmatched + counts.bits()), 3)
                                            + " of what arrived"
                                    : ""));
        }
        List<String> finding = new ArrayList<>();
        if (partial) {
            finding.add("The counts cover only what matched, so the link may be far worse than they say.");
        }
        if (!partial || counts.flips() > 0) {
            finding.add(burstiness(counts));
        }
        finding.addAll(comparer.remarks());
        sheet.paragraph(finding);

        sheet.field("bits", counts.bits());
        sheet.field("flips", counts.flips());
        sheet.field("ber", counts.ber());
        sheet.field("slips", counts.slips());
        sheet.field("inverted", comparer.isInverted());
        if (sent > 0) {
            sheet.field("packets", sent);
            sheet.field("packets_lost", counts.lost());
            sheet.field("packets_clean", counts.cleanPackets());
        }
        sheet.field("bits_unmatched", unmatched);
        sheet.fieldsToCsv();
        sheet.field("finding", finding);
        return sheet;
    }

    private static String burstiness(Differences counts) {
        if (counts.flips() == 0) {
            return "If flips are independent, the BER is below "
                    + Unit.RATE.say(Math.min(1, 3.0 / (double) counts.bits()), 2)
                    + ", with 95% confidence. Rare bursts may not have shown yet.";
        }
        if (counts.flips() < FEW_FLIPS) {
            return "The flips are too few to tell whether they come in bursts.";
        }
        Differences.Clustering near = counts.clustering();
        if (!near.clear()) {
            return "The flips look independent: they show no sign of bursts.";
        }
        double excess = near.share() - near.independent();
        return (excess < 0
                        ? "The flips are more evenly spread than chance: "
                        : excess < SLIGHT ? "The link is a little bursty: " : "The link is bursty: ")
                + Unit.percent(near.share(), 3) + " of the flips follow another within "
                + Words.count(near.within(), "bit")
                + ", against " + Unit.percent(near.independent(), 3) + " if they were independent.";
    }
}
