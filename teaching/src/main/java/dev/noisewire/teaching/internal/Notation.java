package dev.noisewire.teaching.internal;

import dev.noisewire.config.internal.settings.CodeSetting;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.Code;
import dev.noisewire.core.Layout;
import dev.noisewire.core.OverallParity;
import dev.noisewire.core.internal.code.SystematicForm;
import dev.noisewire.core.internal.stage.Codeword;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** How a code's bits are numbered, named and ordered on paper. An index counts from 0, in the order sent. */
public final class Notation {
    /** The end at which position 1 is written. */
    public enum Numbering {
        LEFT,
        RIGHT
    }

    /**
     * One parity check.
     *
     * @param own the index of the check bit that it sets, or -1 if it has none to itself
     * @param indexes all that it covers, its own bit too
     * @param odd whether those hold an odd number of ones in a codeword
     */
    public record Check(String name, int own, List<Integer> indexes, boolean odd) {
        public long ones(String word) {
            return indexes.stream().filter(index -> word.charAt(index) == '1').count();
        }
    }

    private final CodeSetting setting;
    private final Code code;
    private final Numbering numbering;
    private final SystematicForm form;
    private final int overall;

    Notation(CodeSetting setting, Numbering numbering) {
        this.setting = setting;
        this.numbering = numbering;
        code = setting.code();
        form = new SystematicForm(code);
        overall = setting.overallParity() == null
                ? -1
                : setting.overallParity() == OverallParity.FIRST ? 0 : code.n() - 1;
    }

    public CodeSetting setting() {
        return setting;
    }

    public Code code() {
        return code;
    }

    public Numbering numbering() {
        return numbering;
    }

    /** Whether this is a SECDED code, whose last check is the overall parity. */
    public boolean hasOverall() {
        return overall >= 0;
    }

    public boolean isOverall(int index) {
        return hasOverall() && index == overall;
    }

    public boolean isData(int index) {
        return form.isData(index);
    }

    /** An overall parity bit that comes first is position 0, as in the books, so the syndrome still names a position. */
    public int position(int index) {
        return overall == 0 ? index : index + 1;
    }

    int index(int position) {
        int index = position - position(0);
        if (index < 0 || index >= code.n()) {
            throw new ConfigException("cannot flip position " + position + ": " + code + " has positions " + position(0)
                    + " to " + position(code.n() - 1));
        }
        return index;
    }

    public String role(int index) {
        if (isData(index)) {
            return "d" + (form.dataBitAt(index) + 1);
        }
        if (isOverall(index)) {
            return "P";
        }
        return setting.layout() == Layout.POSITIONAL
                ? "p" + position(index)
                : "p"
                        + IntStream.rangeClosed(0, index)
                                .filter(i -> !isData(i) && !isOverall(i))
                                .count();
    }

    /** Returns the indexes from left to right. */
    public List<Integer> order() {
        return IntStream.range(0, code.n())
                .mapToObj(i -> numbering == Numbering.LEFT ? i : code.n() - 1 - i)
                .toList();
    }

    /** Turns bits in the order sent into the order written, or back. */
    public String written(String bits) {
        return numbering == Numbering.LEFT
                ? bits
                : new StringBuilder(bits).reverse().toString();
    }

    /** Returns the rows of H, the syndrome's lowest bit first. */
    public List<Check> checks() {
        List<Check> checks = new ArrayList<>();
        Set<Integer> set = new HashSet<>();
        for (String row : Codeword.parityCheck(code)) {
            List<Integer> indexes = BitString.ones(row);
            List<Integer> open =
                    indexes.stream().filter(i -> !isData(i) && set.add(i)).toList();
            boolean odd = (code.offset() >>> checks.size() & 1) != 0;
            checks.add(
                    open.size() == 1
                            ? new Check(role(open.get(0)), open.get(0), indexes, odd)
                            : new Check("row " + (checks.size() + 1), -1, indexes, odd));
        }
        return checks;
    }

    /** Returns checks that give the check bits one after another: the rows of H where they do, or else H solved. */
    public List<Check> encodingChecks() {
        List<Check> checks = checks();
        if (checks.stream().allMatch(check -> check.own >= 0)) {
            return checks;
        }
        return IntStream.range(0, checks.size())
                .mapToObj(check -> {
                    int own = form.checkPosition(check);
                    IntPredicate feeds = i -> isData(i) && (form.checksFedBy(form.dataBitAt(i)) >>> check & 1) != 0;
                    List<Integer> indexes = IntStream.range(0, code.n())
                            .filter(feeds.or(i -> i == own))
                            .boxed()
                            .toList();
                    return new Check(role(own), own, indexes, (form.checksOfZero() >>> check & 1) != 0);
                })
                .toList();
    }
}
