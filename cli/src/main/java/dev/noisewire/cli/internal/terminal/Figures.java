package dev.noisewire.cli.internal.terminal;

import static java.util.stream.Collectors.joining;

import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.experiment.internal.result.Row;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Writes a table's cells, and remembers which signs it used, to explain just those under the table. */
final class Figures {
    static final String UNKNOWN = "?";

    /** A value whose interval reaches further than this share of it is marked as rough. */
    private static final double ROUGH = 0.5;

    private final Set<String> signs = new LinkedHashSet<>();
    private double widest;
    private int measured;
    private int compared;
    private boolean weighted;
    private boolean outside;

    /** Returns a column's value, or for a measure with none, the bound or the theory that stands in. */
    String of(Row row, Column column, boolean theoryBeside) {
        if (!column.isMeasure()) {
            return row.get(column.name()) instanceof Number number
                    ? column.unit().say(number.doubleValue(), 3)
                    : row.verdict(column)
                            .map(yes -> yes ? "yes" : "no")
                            .orElse(row.get(column.name()) == null ? UNKNOWN : row.brief(column.name()));
        }
        double value = row.number(column.name());
        double high = row.number(column.name() + Column.HIGH);
        double exact = row.number(column.name() + Column.THEORY);
        if (!row.isMeasured() || Double.isNaN(value)) {
            return row.isMeasured() ? UNKNOWN : theory(row, column);
        }
        measured++;
        compared += Double.isNaN(exact) ? 0 : 1;
        outside |= exact > high || exact < row.number(column.name() + Column.LOW);
        weighted |= row.isWeighted();
        boolean bound = value == 0 && high > 0 && exact != 0;
        double reach = value == 0 || Double.isNaN(high)
                ? 0
                : Math.max(high - value, value - row.number(column.name() + Column.LOW)) / value;
        if ((bound || reach > ROUGH) && exact > 0 && !theoryBeside) {
            return sign(
                    "(" + column.unit().say(exact, 2) + ")", "( ) is exact theory, where the run counted too little.");
        }
        if (bound) {
            String most = column.unit().say(high, 2);
            return most.startsWith("1 in") ? "under " + most : sign("<" + most, "< is an upper bound.");
        }
        if (reach > ROUGH) {
            return theoryBeside
                    ? column.unit().say(value, 2)
                    : sign("~" + column.unit().say(value, 2), "~ is rough, from few events.");
        }
        widest = Math.max(widest, reach);
        return column.unit().say(value, 2);
    }

    static String theory(Row row, Column column) {
        double exact = row.number(column.name() + Column.THEORY);
        return Double.isNaN(exact) ? UNKNOWN : column.unit().say(exact, 3);
    }

    static String interval(Row row, Column column) {
        double low = row.number(column.name() + Column.LOW);
        return Double.isNaN(low) ? UNKNOWN : column.unit().between(low, row.number(column.name() + Column.HIGH));
    }

    /** Returns two characters that say how a point stands to the target. */
    String verdict(Row row) {
        return row.verdict(Column.CHOSEN).orElse(false)
                ? sign(" *", "* is the best that meets the target.")
                : row.verdict(Column.MEETS_TARGET)
                        .map(meets -> meets ? sign(" +", "+ meets the target.") : "  ")
                        .orElseGet(() -> sign(" ?", "? after a figure: it may or may not meet the target."));
    }

    private String sign(String text, String meaning) {
        signs.add(meaning);
        return text;
    }

    /** Returns what to say under the table. Takes whether the intervals stand in it, and whether theory was contradicted anywhere. */
    String footnote(boolean intervalsShown, boolean conflict) {
        List<String> claims = new ArrayList<>();
        if (widest > 0 && !intervalsShown) {
            claims.add((signs.stream().anyMatch(sign -> sign.matches("[~<(].*")) ? "the other figures are" : "each is")
                    + " good to ±" + Math.max(1, (int) Math.ceil(100 * widest)) + "%");
        }
        if (compared > 0 && !conflict) {
            claims.add(
                    outside && intervalsShown
                            ? "exact theory lies outside some intervals, but by no more than chance allows"
                            : compared == measured
                                    ? "all agree with exact theory"
                                    : "all agree with exact theory where it exists");
        }
        return Stream.of(
                        Stream.of("These are weighted estimates, from importance sampling.")
                                .filter(any -> weighted),
                        signs.stream(),
                        Stream.of(StringUtils.capitalize(String.join(", and ", claims)) + ".")
                                .filter(any -> !claims.isEmpty()))
                .flatMap(some -> some)
                .collect(joining(" "));
    }
}
