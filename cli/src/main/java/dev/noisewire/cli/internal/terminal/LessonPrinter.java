package dev.noisewire.cli.internal.terminal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.noisewire.cli.internal.terminal.Blackboard.Ink;
import dev.noisewire.cli.internal.terminal.Blackboard.TableRow;
import dev.noisewire.config.internal.settings.CodeSetting;
import dev.noisewire.core.Code;
import dev.noisewire.core.Layout;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.code.Hamming;
import dev.noisewire.teaching.internal.BitString;
import dev.noisewire.teaching.internal.Lesson;
import dev.noisewire.teaching.internal.Notation;
import dev.noisewire.teaching.internal.Notation.Check;
import dev.noisewire.teaching.internal.Reception;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Prints the encoding and decoding of one codeword step by step. */
public final class LessonPrinter {
    private final Lesson lesson;
    private final Notation notation;
    private final boolean hex;
    private final Blackboard board;
    private final boolean mixedParity;
    private final String parity;

    public LessonPrinter(Lesson lesson, boolean hex, Blackboard board) {
        this.lesson = lesson;
        this.hex = hex;
        this.board = board;
        notation = lesson.notation();
        Set<Boolean> odd = Stream.concat(notation.checks().stream(), notation.encodingChecks().stream())
                .map(Check::odd)
                .collect(Collectors.toSet());
        mixedParity = odd.size() > 1;
        parity = mixedParity ? "the right" : odd.contains(true) ? "an odd" : "an even";
    }

    public void print() {
        String sent = lesson.sent();
        Reception reception = lesson.reception();
        String title = sent != null
                ? "Encoding " + bits(requireNonNull(lesson.sentData()))
                : "Decoding " + bits(requireNonNull(reception).received());
        board.title(title + " with "
                + notation.setting()
                        .descriptions()
                        .findFirst()
                        .orElse(notation.code().name()));
        conventions();
        size();
        if (sent != null) {
            encoding(sent);
        }
        if (reception != null) {
            checking(reception);
            verdict(reception);
        }
    }

    private void conventions() {
        CodeSetting setting = notation.setting();
        board.heading("Conventions in force. If your book differs, try the flag beside one.");
        convention(setting.parity(), "--parity", "%s parity");
        convention(setting.layout(), "--layout", "%s layout");
        convention(setting.overallParity(), "--overall-parity", "overall parity bit %s");
        convention(notation.numbering(), "--numbering", "position 1 on the %s");
    }

    private void convention(@Nullable Enum<?> chosen, String flag, String meaning) {
        if (chosen != null) {
            String others = Stream.of(chosen.getDeclaringClass().getEnumConstants())
                    .filter(other -> other != chosen)
                    .map(Names::of)
                    .collect(joining("|"));
            board.indented(StringUtils.rightPad(meaning.replace("%s", Names.of(chosen)), 28) + flag + " " + others);
        }
    }

    private void size() {
        Code code = notation.code();
        int k = code.k();
        board.step("How many check bits?");
        if (notation.setting().layout() == null) {
            board.say("This code adds " + Text.count((long) code.n() - k, "check bit") + " to "
                    + Text.count(k, "data bit") + ". Its distance is " + code.distance() + ".");
            return;
        }
        board.say(
                "r check bits give 2^r syndromes. One must mean \"no error\", and the rest must name each of the k + r positions, so 2^r >= k + r + 1. Here k = "
                        + k + ".");
        int enough = Hamming.checkBits(k);
        for (int r = 1; r <= enough; r++) {
            String sum = k + " + " + r + " + 1 = " + (k + r + 1);
            board.indented("  r = " + r + ":  " + (1 << r)
                    + (r < enough ? " < " + sum + ", too few" : " >= " + sum + ", enough"));
        }
        board.say((notation.hasOverall() ? "One more bit, P, checks the whole word. " : "") + "The codeword has "
                + code.n() + " bits.");
    }

    private void encoding(String sent) {
        board.step("Place the data");
        board.say(
                notation.setting().layout() == Layout.POSITIONAL
                        ? "Check bits take the positions that are powers of two. The data fills the rest, in order."
                        : "The data bits keep their order, and leave room for the check bits.");
        board.table(notation, List.of(new TableRow("bit", index -> notation.isData(index) ? bit(sent, index) : "?")));
        board.say("Each check bit covers a group of positions"
                + (notation.setting().layout() == Layout.POSITIONAL
                        ? ": p1 those with a 1 in the last binary digit, p2 in the digit before, and so on."
                        : "."));

        board.step("Set each check bit so that its group has " + parity + " number of ones");
        List<Check> checks = notation.encodingChecks();
        board.table(
                notation,
                checks.stream()
                        .map(check -> group(check, index -> (index == check.own() ? "=" : "") + bit(sent, index)))
                        .toList());
        for (Check check : checks) {
            long others = check.ones(sent) - (sent.charAt(check.own()) - '0');
            board.say(covers(check) + ". The other bits there hold " + Text.count(others, "one") + ", so "
                    + check.name() + " = " + bit(sent, check.own()) + ".");
        }
        board.step("The codeword");
        result("data", requireNonNull(lesson.sentData()));
        result("codeword", sent);
    }

    private void checking(Reception reception) {
        String received = reception.received();
        List<TableRow> lines = new ArrayList<>();
        String sent = lesson.sent();
        if (sent != null) {
            List<Integer> flips = lesson.flips();
            board.step("Noise flips position" + (flips.size() == 1 ? " " : "s ") + positions(flips));
            result("received", received);
        }
        board.step("Check that each group has " + parity + " number of ones");
        lines.add(new TableRow("received", index -> bit(received, index)));
        List<Check> checks = notation.checks();
        checks.forEach(check -> lines.add(group(check, index -> bit(received, index))));
        board.table(notation, lines);
        for (int row = 0; row < checks.size(); row++) {
            Check check = checks.get(row);
            board.say(covers(check) + ": " + Text.count(check.ones(received), "one") + ", so it "
                    + (reception.fails(row) ? "FAILS (1)." : "holds (0)."));
        }
        if (!checks.isEmpty()) {
            board.step("Read the syndrome");
            List<String> names = new ArrayList<>();
            checks.subList(0, reception.syndromeBits()).forEach(check -> names.add(0, check.name()));
            board.say("syndrome = (" + String.join(" ", names) + ") = " + reception.syndromeInBinary() + " in binary = "
                    + reception.syndrome());
        }
        board.say(reception.reasoning());
    }

    private void verdict(Reception reception) {
        board.step("Verdict: " + Names.of(reception.verdict()));
        String marks = notation.order().stream()
                .map(index -> reception.repairs().contains(index) ? "^" : " ")
                .collect(joining());
        result(
                reception.verdict() == Verdict.UNCORRECTABLE ? "word" : "codeword",
                reception.codeword(),
                Ink.BOLD,
                marks);
        result("data", reception.data());
        lesson.truth().ifPresent(truth -> {
            boolean right = reception.data().equals(lesson.sentData());
            board.step(
                    "Compare with what was sent: " + Names.of(lesson.outcome().orElseThrow()));
            result("sent", requireNonNull(lesson.sentData()));
            result("delivered", reception.data(), right ? Ink.GREEN : Ink.RED, "");
            board.say(truth);
        });
    }

    private TableRow group(Check check, IntFunction<String> cell) {
        Set<Integer> covered = Set.copyOf(check.indexes());
        return new TableRow(
                check.name(),
                index -> covered.contains(index) ? cell.apply(index) : ".",
                index -> index == check.own());
    }

    private String covers(Check check) {
        return check.name() + (!mixedParity ? "" : check.odd() ? " (odd)" : " (even)") + " covers "
                + (check.indexes().size() == notation.code().n() ? "every position" : positions(check.indexes()));
    }

    private String positions(List<Integer> indexes) {
        return indexes.stream()
                .map(index -> Integer.toString(notation.position(index)))
                .collect(joining(", "));
    }

    private void result(String name, String bits) {
        result(name, bits, Ink.BOLD, "");
    }

    private void result(String name, String bits, Ink ink, String marks) {
        boolean fits = bits(bits).length() <= Long.SIZE;
        board.bits(name, fits ? bits(bits) : notation.written(bits), ink, marks);
        if (hex && !fits) {
            board.bits("  in hex", BitString.toHex(notation.written(bits)), ink, "");
        }
    }

    private String bits(String bits) {
        String written = notation.written(bits);
        return hex ? written + " (" + BitString.toHex(written) + ")" : written;
    }

    private static String bit(String word, int index) {
        return word.substring(index, index + 1);
    }
}
