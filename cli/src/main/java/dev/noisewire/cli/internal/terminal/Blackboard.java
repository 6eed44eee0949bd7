package dev.noisewire.cli.internal.terminal;

import dev.noisewire.teaching.internal.BitString;
import dev.noisewire.teaching.internal.Notation;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.apache.commons.lang3.StringUtils;

/** Numbered steps, wrapped prose, and tables with a column for each position of a codeword. */
public final class Blackboard {
    /** A style of text. It never carries meaning of its own, since colour may be off. */
    enum Ink {
        BOLD(1),
        RED(31),
        GREEN(32),
        CYAN(36);

        private final int code;

        Ink(int code) {
            this.code = code;
        }
    }

    /** One row of a table, with a cell for each index of the codeword. */
    record TableRow(String title, IntFunction<String> cell, IntPredicate highlighted) {
        TableRow(String title, IntFunction<String> cell) {
            this(title, cell, index -> false);
        }
    }

    private static final String INDENT = "   ";
    private static final int TITLE_WIDTH = 10;

    /** The columns that an indented line may take. */
    static final int ROOM = Text.WIDTH - INDENT.length();

    private final PrintWriter out;
    private final boolean colour;
    private int steps;

    public Blackboard(Terminal terminal) {
        out = terminal.out();
        colour = terminal.outIsTerminal()
                && Objects.toString(System.getenv("NO_COLOR"), "").isEmpty();
    }

    String inked(Ink ink, String text) {
        return colour ? "\033[" + ink.code + "m" + text + "\033[0m" : text;
    }

    void title(String text) {
        Text.wrap(text, Text.WIDTH).forEach(line -> out.println(inked(Ink.BOLD, line)));
    }

    void step(String title) {
        out.println();
        Text.hanging(++steps + ". ", title).forEach(line -> out.println(inked(Ink.BOLD, line)));
    }

    void say(String text) {
        Text.wrap(text, ROOM).forEach(this::indented);
    }

    void heading(String text) {
        out.println("\n" + text);
    }

    void bits(String name, String bits) {
        bits(name, bits, Ink.BOLD, "");
    }

    /** Writes labelled bits, wrapped as needed, with each mark under its bit. */
    void bits(String name, String bits, Ink ink, String marks) {
        int perFold = (ROOM - TITLE_WIDTH) / Byte.SIZE * Byte.SIZE;
        for (int from = 0; from < bits.length(); from += perFold) {
            String lead = StringUtils.rightPad(from == 0 ? name : "", TITLE_WIDTH);
            indented(lead + inked(ink, StringUtils.mid(bits, from, perFold)));
            String under = StringUtils.mid(marks, from, perFold);
            if (!under.isBlank()) {
                indented(" ".repeat(TITLE_WIDTH) + under.stripTrailing());
            }
        }
    }

    /** Writes named bits as bytes in hex, sixteen to a line. */
    void bytes(String name, String bits) {
        int perLine = 16 * Byte.SIZE;
        for (int from = 0; from < bits.length(); from += perLine) {
            bits(from == 0 ? name : "", BitString.toBytes(StringUtils.mid(bits, from, perLine)));
        }
    }

    void gap() {
        out.println();
    }

    void indented(String text) {
        out.println(INDENT + text);
    }

    /** Prints the rows under the positions and their roles, and wraps a long codeword. */
    void table(Notation notation, List<TableRow> lines) {
        List<TableRow> all = new ArrayList<>(List.of(
                new TableRow("position", index -> Integer.toString(notation.position(index))),
                new TableRow("role", notation::role, index -> !notation.isData(index))));
        all.addAll(lines);
        int width = 2 + Math.max(2, Integer.toString(notation.code().n()).length());
        int perFold = (ROOM - TITLE_WIDTH) / width;
        List<Integer> order = notation.order();
        for (int from = 0; from < order.size(); from += perFold) {
            out.println();
            for (TableRow line : all) {
                StringBuilder text = new StringBuilder(StringUtils.rightPad(line.title, TITLE_WIDTH));
                for (int index : order.subList(from, Math.min(order.size(), from + perFold))) {
                    String cell = line.cell.apply(index);
                    text.append(" ".repeat(width - cell.length()))
                            .append(line.highlighted.test(index) ? inked(Ink.CYAN, cell) : cell);
                }
                indented(text.toString().stripTrailing());
            }
        }
        out.println();
    }
}
