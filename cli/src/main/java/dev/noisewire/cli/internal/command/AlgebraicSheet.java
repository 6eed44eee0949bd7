package dev.noisewire.cli.internal.command;

import static java.util.stream.Collectors.joining;

import dev.noisewire.cli.internal.terminal.OutputFormat;
import dev.noisewire.cli.internal.terminal.Text;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.code.AlgebraicCode;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.Polynomials;
import dev.noisewire.core.internal.stage.Codecs;
import dev.noisewire.experiment.internal.files.Json;
import dev.noisewire.experiment.internal.result.ResultsCsv;
import dev.noisewire.experiment.internal.result.Row;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What {@code inspect} says of a BCH or Reed-Solomon code that is given by its polynomial. */
final class AlgebraicSheet {
    private final LinkSettings link;
    private final AlgebraicCode code;

    AlgebraicSheet(LinkSettings link) {
        this.link = link;
        code = Codes.algebraic(link.code()).orElseThrow();
    }

    void print(OutputFormat format, PrintWriter out) throws IOException {
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        facts.put("code", link.code().name());
        facts.put("n", code.n());
        facts.put("k", code.k());
        facts.put("symbol_bits", code.symbolBits());
        facts.put("rate", (double) code.k() / code.n());
        facts.put("distance", code.distance());
        facts.put("decoder", Codecs.decoderName(link));
        facts.put("corrects", code.radius(link.decoder()));
        facts.put("field_polynomial", Polynomials.hex(code.fieldPolynomial()));
        facts.put("first_root", code.firstRoot());
        switch (format) {
            case TABLE -> describe(out);
            case CSV -> new ResultsCsv(out).write(new Row(facts));
            case JSON -> {
                facts.put(
                        "generator_polynomial",
                        IntStream.of(code.generator()).boxed().toList());
                Json.write(out, facts);
            }
        }
    }

    private void describe(PrintWriter out) {
        boolean binary = code.symbolBits() == 1;
        String symbol = binary ? "bit" : "symbol";
        int radius = code.radius(link.decoder());
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "n",
                Text.count(code.n(), symbol) + (binary ? "" : " of " + code.symbolBits() + " bits") + " in a codeword");
        facts.put("k", Text.count(code.k(), "data " + symbol) + ", sent first");
        facts.put("rate", Numbers.rounded((double) code.k() / code.n(), 4));
        facts.put(
                "distance",
                code.distance() + (binary ? " by design" : "") + ": this decoder corrects "
                        + Text.count(radius, "wrong " + symbol)
                        + (binary || radius == 0
                                ? ""
                                : ", and so any burst of up to "
                                        + Text.count((radius - 1L) * code.symbolBits() + 1, "bit")));
        facts.put(
                "field",
                Polynomials.hex(code.fieldPolynomial()) + ", which is " + Polynomials.terms(code.fieldPolynomial()));
        facts.put(
                "roots",
                "a^" + code.firstRoot() + " to a^" + (code.firstRoot() + code.roots() - 1)
                        + (binary ? " and their conjugates" : "") + ", where a is x"
                        + (code.extended() ? "; a last bit makes the parity even" : ""));
        facts.put(
                "generator",
                IntStream.of(code.generator()).mapToObj(Integer::toString).collect(joining(binary ? "" : " "))
                        + " (the highest power first)");
        out.println(link.code().name());
        facts.forEach((name, fact) ->
                Text.hanging("  " + StringUtils.rightPad(name, 11), fact).forEach(out::println));
        out.println("\nIt has too many syndromes to list its matrices, or its patterns by outcome.");
    }
}
