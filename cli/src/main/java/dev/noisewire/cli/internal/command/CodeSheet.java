package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.OutputFormat;
import dev.noisewire.cli.internal.terminal.Text;
import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.code.AlgebraicCode;
import dev.noisewire.core.internal.code.Chain;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.ConvolutionalCode;
import dev.noisewire.core.internal.code.FlipCounts;
import dev.noisewire.core.internal.code.Polynomials;
import dev.noisewire.core.internal.code.Spectrum;
import dev.noisewire.core.internal.code.Structure;
import dev.noisewire.core.internal.stage.Codeword;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What {@code inspect} says of a code. */
final class CodeSheet {
    private CodeSheet() {}

    /** Takes the most flips to count, or null to count as far as the distance. */
    static Sheet of(Code code, DecoderMode decoder, @Nullable Integer flips, OutputFormat format) {
        Structure structure = Codes.structure(code);
        if (structure instanceof Chain chain) {
            return ofChain(code.name(), chain, decoder);
        }
        if (structure instanceof ConvolutionalCode register) {
            return ofConvolutional(register);
        }
        return code.hasMatrix() ? ofMatrix(code, decoder, flips, format) : ofAlgebraic(code, decoder);
    }

    private static Sheet ofChain(String name, Chain chain, DecoderMode decoder) {
        double rate = rate(chain.outer()) * rate(chain.inner());
        Sheet sheet = new Sheet(name, 7);
        sheet.fact("outer", inShort(chain.outer()));
        sheet.fact("inner", inShort(chain.inner()));
        sheet.fact("rate", Numbers.rounded(rate, 4) + (Codes.isBlock(chain.inner()) ? "" : ", before the tail"));
        sheet.section("Inspect each of the two codes on its own for more.", List.of());
        sheet.field("code", name);
        sheet.field("outer", chain.outer().name());
        sheet.field("inner", chain.inner().name());
        sheet.field("n", chain.n());
        sheet.field("k", chain.k());
        sheet.field("rate", rate);
        sheet.field("outer_distance", chain.outer().distance());
        sheet.field("inner_distance", chain.inner().distance());
        sheet.field("decoder", Names.of(decoder));
        sheet.fieldsToCsv();
        return sheet;
    }

    private static double rate(Code code) {
        return (double) code.k() / code.n();
    }

    private static String inShort(Code code) {
        return code + ": rate " + Numbers.rounded(rate(code), 4)
                + (Codes.isBlock(code) ? ", distance " : ", free distance ") + code.distance()
                + (code.symbolBits() > 1 ? ", in symbols of " + code.symbolBits() + " bits" : "");
    }

    private static Sheet ofConvolutional(ConvolutionalCode code) {
        Sheet sheet = new Sheet(code.name(), 19);
        sheet.fact("generators", code.octal(", ") + " in octal, with the top bit on the newest input");
        sheet.fact("constraint length", code.memory() + 1 + ", so " + (1 << code.memory()) + " states");
        if (code.n() < code.k() * code.generators().size()) {
            sheet.fact("puncture", String.join(", ", code.puncture()) + ", where a 1 sends that generator's bit");
        }
        sheet.fact("rate", code.k() + "/" + code.n() + ", before each frame's tail of " + code.memory() + " zeros");
        sheet.fact(
                "free distance",
                code.distance() + ": any " + Text.count(code.radius(DecoderMode.CORRECT), "flip")
                        + " can be corrected, and more where they lie apart");
        sheet.field("code", code.name());
        sheet.field("n", code.n());
        sheet.field("k", code.k());
        sheet.field("rate", (double) code.k() / code.n());
        sheet.field("distance", code.distance());
        sheet.field("free_distance", code.distance());
        sheet.field("constraint_length", code.memory() + 1);
        sheet.field(
                "generators",
                code.generators().stream().map(Integer::toOctalString).toList());
        sheet.field("puncture", code.puncture());
        sheet.table(
                "weights",
                "The lightest wrong paths" + (code.k() > 1 ? ", from each start in a period" : "")
                        + ", and their wrong data bits",
                List.of("weight", "paths", "wrong_bits"),
                Spectrum.of(code).stream().map(term -> List.of(term.weight(), term.paths(), term.wrongBits())));
        return sheet;
    }

    private static Sheet ofMatrix(Code code, DecoderMode decoder, @Nullable Integer flips, OutputFormat format) {
        int radius = Codes.syndromeTable(code).radius(decoder);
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
            sheet.field("decoder", Names.of(decoder));
            sheet.field("generator", Codeword.generator(code));
            sheet.field("parity_check", Codeword.parityCheck(code));
            sheet.field("offset", Codeword.encode(code, ""));
        }

        int most = Math.min(code.n(), flips != null ? flips : Math.max(4, code.distance()));
        sheet.table(
                "by_flips",
                "Every pattern of flips in one codeword, by outcome",
                List.of("flips", "patterns", "corrected", "uncorrectable", "miscorrected", "undetected"),
                FlipCounts.of(code, decoder, most).stream().map(CodeSheet::outcomes));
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
    private static Sheet ofAlgebraic(Code named, DecoderMode decoder) {
        AlgebraicCode code = Codes.algebraic(named).orElseThrow();
        boolean binary = code.symbolBits() == 1;
        String symbol = binary ? "bit" : "symbol";
        int radius = code.radius(decoder);
        String field = Polynomials.hex(code.fieldPolynomial());
        String burst = binary || radius == 0
                ? ""
                : ", and so any burst of up to " + Text.count((radius - 1L) * code.symbolBits() + 1, "bit");
        List<Integer> generator = IntStream.of(code.generator()).boxed().toList();

        Sheet sheet = new Sheet(named.name(), 11);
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
                        + (code.rootStep() > 1 ? "^" + code.rootStep() : "")
                        + (code.extended() ? "; a last bit makes the parity even" : ""));
        sheet.fact("generator", StringUtils.join(generator, binary ? "" : " ") + " (the highest power first)");
        sheet.section("It has too many syndromes to list its matrices, or its patterns by outcome.", List.of());

        sheet.field("code", named.name());
        sheet.field("n", code.n());
        sheet.field("k", code.k());
        sheet.field("symbol_bits", code.symbolBits());
        sheet.field("rate", (double) code.k() / code.n());
        sheet.field("distance", code.distance());
        sheet.field("decoder", Names.of(decoder));
        sheet.field("corrects", radius);
        sheet.field("field_polynomial", field);
        sheet.field("first_root", code.firstRoot());
        sheet.field("root_step", code.rootStep());
        sheet.fieldsToCsv();
        sheet.field("generator_polynomial", generator);
        return sheet;
    }
}
