package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.OutputFormat;
import dev.noisewire.cli.internal.terminal.Text;
import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.code.AlgebraicCode;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.FlipCounts;
import dev.noisewire.core.internal.code.Polynomials;
import dev.noisewire.core.internal.stage.Codecs;
import dev.noisewire.core.internal.stage.Codeword;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What {@code inspect} says of a code. */
final class CodeSheet {
    private CodeSheet() {}

    /** Takes the most flips to count, or null to count as far as the distance. */
    static Sheet ofMatrix(LinkSettings link, @Nullable Integer flips, OutputFormat format) {
        Code code = link.code();
        int radius = Codes.syndromeTable(code).radius(link.decoder());
        Sheet sheet = new Sheet(code.name(), 10);
        sheet.fact("n", Text.count(code.n(), "bit") + " in a codeword");
        sheet.fact("k", Text.count(code.k(), "data bit"));
        sheet.fact("rate", Numbers.rounded((double) code.k() / code.n(), 4));
        sheet.fact(
                "distance",
                code.distance() + ": this decoder corrects " + Text.count(radius, "flip") + ", and is never fooled by "
                        + (code.distance() - 1 - radius) + " or fewer");
        if (code.n() > Text.WIDTH - 2) {
            sheet.section("G and H are too wide for this table; --format json has them.", List.of());
        } else {
            matrix(sheet, "Generator matrix G, a row for each data bit", Codeword.generator(code));
            matrix(sheet, "Parity-check matrix H, with the syndrome's lowest bit first", Codeword.parityCheck(code));
            if (code.offset() != 0) {
                matrix(sheet, "Odd checks add this to every codeword", List.of(Codeword.encode(code, "")));
            }
        }

        // A long code's generator matrix is large, so it is built only if it will be printed.
        if (format == OutputFormat.JSON) {
            sheet.field("code", code.name());
            sheet.field("n", code.n());
            sheet.field("k", code.k());
            sheet.field("rate", (double) code.k() / code.n());
            sheet.field("distance", code.distance());
            sheet.field("decoder", Names.of(link.decoder()));
            sheet.field("generator", Codeword.generator(code));
            sheet.field("parity_check", Codeword.parityCheck(code));
            sheet.field("offset", Codeword.encode(code, ""));
        }

        int most = Math.min(code.n(), flips != null ? flips : Math.max(4, code.distance()));
        sheet.byFlips(
                "Every pattern of flips in one codeword, by outcome",
                List.of("flips", "patterns", "corrected", "uncorrectable", "miscorrected", "undetected"),
                FlipCounts.of(code, link.decoder(), most).stream().map(CodeSheet::outcomes));
        return sheet;
    }

    private static List<Number> outcomes(FlipCounts row) {
        return List.of(
                row.flips(),
                row.patterns(),
                row.corrected(),
                row.uncorrectable(),
                row.miscorrected(),
                row.undetected());
    }

    private static void matrix(Sheet sheet, String title, List<String> rows) {
        if (!rows.isEmpty()) {
            sheet.section(
                    title,
                    rows.stream()
                            .map(row -> "  " + (row.length() <= 32 ? String.join(" ", row.split("", 0)) : row))
                            .toList());
        }
    }

    /** Describes a BCH or Reed-Solomon code, which is given by its generator polynomial. */
    static Sheet ofAlgebraic(LinkSettings link) {
        AlgebraicCode code = Codes.algebraic(link.code()).orElseThrow();
        boolean binary = code.symbolBits() == 1;
        String symbol = binary ? "bit" : "symbol";
        int radius = code.radius(link.decoder());
        String field = Polynomials.hex(code.fieldPolynomial());
        String burst = binary || radius == 0
                ? ""
                : ", and so any burst of up to " + Text.count((radius - 1L) * code.symbolBits() + 1, "bit");
        List<Integer> generator = IntStream.of(code.generator()).boxed().toList();

        Sheet sheet = new Sheet(link.code().name(), 11);
        sheet.fact(
                "n",
                Text.count(code.n(), symbol) + (binary ? "" : " of " + code.symbolBits() + " bits") + " in a codeword");
        sheet.fact("k", Text.count(code.k(), "data " + symbol) + ", sent first");
        sheet.fact("rate", Numbers.rounded((double) code.k() / code.n(), 4));
        sheet.fact(
                "distance",
                code.distance() + (binary ? " by design" : "") + ": this decoder corrects "
                        + Text.count(radius, "wrong " + symbol) + burst);
        sheet.fact("field", field + ", which is " + Polynomials.terms(code.fieldPolynomial()));
        sheet.fact(
                "roots",
                "a^" + code.firstRoot() + " to a^" + (code.firstRoot() + code.roots() - 1)
                        + (binary ? " and their conjugates" : "") + ", where a is x"
                        + (code.extended() ? "; a last bit makes the parity even" : ""));
        sheet.fact("generator", StringUtils.join(generator, binary ? "" : " ") + " (the highest power first)");
        sheet.section("It has too many syndromes to list its matrices, or its patterns by outcome.", List.of());

        sheet.field("code", link.code().name());
        sheet.field("n", code.n());
        sheet.field("k", code.k());
        sheet.field("symbol_bits", code.symbolBits());
        sheet.field("rate", (double) code.k() / code.n());
        sheet.field("distance", code.distance());
        sheet.field("decoder", Codecs.decoderName(link));
        sheet.field("corrects", radius);
        sheet.field("field_polynomial", field);
        sheet.field("first_root", code.firstRoot());
        sheet.fieldsToCsv();
        sheet.field("generator_polynomial", generator);
        return sheet;
    }
}
