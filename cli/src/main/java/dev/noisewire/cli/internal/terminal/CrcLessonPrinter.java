package dev.noisewire.cli.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.noisewire.cli.internal.terminal.Blackboard.Ink;
import dev.noisewire.core.internal.Names;
import dev.noisewire.teaching.internal.BitString;
import dev.noisewire.teaching.internal.CrcLesson;
import dev.noisewire.teaching.internal.Division;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** Prints a CRC's long divisions step by step. */
public final class CrcLessonPrinter {
    /** Books write out the steps that subtract zeros, but only in examples as short as this. */
    private static final int MOST_STEPS_IN_FULL = 16;

    private static final String BRACKET = " ) ";
    private static final String LONGEST_LABEL = "  remainder";
    private static final int COLUMNS = Blackboard.ROOM - LONGEST_LABEL.length();

    private final CrcLesson lesson;
    private final boolean hex;
    private final Blackboard board;
    private final int width;

    public CrcLessonPrinter(CrcLesson lesson, boolean hex, Blackboard board) {
        this.lesson = lesson;
        this.hex = hex;
        this.board = board;
        width = lesson.crc().width();
    }

    public void print() {
        Division sender = lesson.sender();
        Division receiver = lesson.receiver();
        String bits = sender != null
                ? lesson.dataOf(sender.dividend())
                : requireNonNull(receiver).dividend();
        board.title((sender != null ? "The CRC of " : "Checking ")
                + (bits.length() <= Integer.SIZE ? bits : bits.length() + " bits") + " with the generator "
                + lesson.generator());
        lesson.caveat().ifPresent(caveat -> {
            board.gap();
            board.say(caveat);
        });
        board.step("How many check bits?");
        board.say("The generator is " + lesson.polynomial() + ". Its degree is " + width + ", so the CRC has "
                + Text.count(width, "bit") + ".");
        if (sender != null) {
            sending(sender);
        }
        if (sender != null && receiver != null) {
            noise(receiver);
        }
        if (receiver != null) {
            checking(receiver);
        } else {
            board.gap();
            board.say(
                    "To check a received word, use 'explain decode' with the same --checksum. To damage this one, add --flip.");
        }
    }

    private void sending(Division division) {
        board.step("Append " + Text.count(width, "zero") + " to the data");
        result("data", lesson.dataOf(division.dividend()));
        board.bits("dividend", division.dividend());
        board.step("Divide by the generator");
        board.say(
                "Subtraction is XOR, with no borrows. Where the leading bit is 1, subtract the generator, and write 1 in the quotient.");
        longDivision(division);
        board.step("Put the remainder in place of the zeros");
        result("remainder", division.remainder());
        result("codeword", lesson.sent());
    }

    private void noise(Division receiver) {
        List<Integer> flips = lesson.positionsOf(lesson.errorPattern());
        board.step("Noise flips position" + (flips.size() == 1 ? " " : "s ") + StringUtils.join(flips, ", ")
                + ", counted from the " + Names.of(lesson.numbering()));
        String marks = lesson.errorPattern().replace('0', ' ').replace('1', '^');
        board.bits("received", receiver.dividend(), Ink.BOLD, marks);
    }

    private void checking(Division division) {
        board.step("Divide the received word by the generator");
        board.say("No zeros are appended, since the word already ends in its check bits.");
        longDivision(division);
        board.step("Verdict: " + lesson.verdict());
        result("remainder", division.remainder());
        if (division.isExact()) {
            result("data", lesson.dataOf(division.dividend()));
        }
        board.say(lesson.reasoning());
        lesson.outcome().ifPresent(this::comparison);
    }

    private void comparison(CrcLesson.Outcome outcome) {

        boolean fooled = outcome == CrcLesson.Outcome.UNDETECTED;
        board.step("Compare with what was sent: " + Names.of(outcome));
        board.bits("sent", lesson.sent());
        board.bits("received", requireNonNull(lesson.receiver()).dividend(), fooled ? Ink.RED : Ink.BOLD, "");
        board.bits("flips", lesson.errorPattern());
        conclude(lesson, lesson.blindSpot(), "the generator's own shape", board);
    }

    /** Says whether the flips were detected and, if so, suggests flips that would not be. */
    static void conclude(CrcLesson lesson, List<Integer> blindSpot, String shape, Blackboard board) {
        board.say(lesson.truth().orElseThrow());
        if (lesson.outcome().orElseThrow() != CrcLesson.Outcome.UNDETECTED) {
            board.say("To see an error slip through, flip " + shape + ": --flip " + StringUtils.join(blindSpot, ","));
        }
    }

    /** Prints a long division, with spaced bits and the divisor on the left if there is room. */
    private void longDivision(Division division) {
        boolean withZeros = division.quotient().length() <= MOST_STEPS_IN_FULL;
        if (!withZeros) {
            board.say("The steps that subtract only zeros are left out.");
        }
        int bits = division.divisor().length() + division.dividend().length();
        String space = 2 * bits + BRACKET.length() <= COLUMNS ? " " : "";
        String lead = bits + BRACKET.length() <= COLUMNS ? spaced(division.divisor(), space) + BRACKET : "";
        List<Division> folds = division.fold(COLUMNS);
        int done = 0;
        for (Division fold : folds) {
            board.gap();
            if (done > 0) {
                board.say("Carry that down, with the last " + (lesson.length() - done - width)
                        + " of the dividend's bits still to come:");
                board.gap();
            }
            done += fold.quotient().length();
            String ending = done == division.quotient().length() ? "remainder" : "so far";
            fold.rows(withZeros).forEach(row -> row(row, lead, space, ending));
        }
    }

    private void row(Division.Row row, String lead, String space, String ending) {
        int pitch = 1 + space.length();
        String margin = " ".repeat(lead.length() + pitch * row.column());
        String bits = spaced(row.bits(), space);
        switch (row.role()) {
            case QUOTIENT -> {
                board.indented(margin + bits + "  quotient");
                board.indented(" ".repeat(lead.length()) + "_".repeat(pitch * row.column() + bits.length()));
            }
            case DIVIDEND -> board.indented(lead + bits);
            case SUBTRAHEND -> {
                board.indented(margin + board.inked(Ink.CYAN, bits));
                board.indented(margin + "-".repeat(bits.length()));
            }
            case DIFFERENCE -> board.indented(margin + bits);
            case REMAINDER -> board.indented(margin + board.inked(Ink.BOLD, bits) + "  " + ending);
        }
    }

    private void result(String name, String bits) {
        board.bits(name, bits);
        if (hex) {
            board.bits("  in hex", BitString.toHex(bits));
        }
    }

    private static String spaced(String bits, String space) {
        return String.join(space, bits.split("", 0));
    }
}
