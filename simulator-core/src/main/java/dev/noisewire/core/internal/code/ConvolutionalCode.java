package dev.noisewire.core.internal.code;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A feed-forward convolutional code of rate 1/2 or 1/3, perhaps punctured to a higher one. Its n and k are the bits that one period of
 * the puncturing sends and takes.
 *
 * @param generators the taps of each output, in the order sent; the top bit of the longest taps the newest input
 * @param puncture for each generator, a 1 for each step of the period at which its output is sent
 */
public record ConvolutionalCode(List<Integer> generators, List<String> puncture) implements Structure {
    public static final int MOST_OUTPUTS = 3;

    private static final int SHORTEST = 3;
    private static final int LONGEST = 9;
    private static final int LONGEST_PERIOD = 32;

    private static final List<Integer> STANDARD = List.of(0171, 0133);

    /** The patterns of DVB-S (ETSI EN 300 421). */
    private static final List<ConvolutionalCode> NAMED = Stream.of(
                    "1 1", "10 11", "101 110", "10101 11010", "1000101 1111010")
            .map(rows -> new ConvolutionalCode(STANDARD, List.of(rows.split(" ", -1))))
            .toList();

    private static final Pattern NAME = Pattern.compile("(?i)(?:conv(?:olutional)?|viterbi)(?![a-z])([^.]*)");

    private static final Pattern OWN_NAME = Pattern.compile("conv((?:-g\\d{1,9}){1,9})((?:-p\\d{1,99}){0,9})");

    /** Checks the code, and refuses it with the cause. An empty {@code puncture} sends every output. */
    public static ConvolutionalCode of(List<String> inOctal, List<String> puncture) {
        List<Integer> generators =
                inOctal.stream().map(ConvolutionalCode::generator).toList();
        checkGenerators(generators);
        ConvolutionalCode mother =
                new ConvolutionalCode(List.copyOf(generators), Collections.nCopies(generators.size(), "1"));
        if (Spectrum.isCatastrophic(mother)) {
            throw new BadParameterException(
                    "convolutional",
                    mother.octal(", ") + " is catastrophic: the generators share a factor, so a few flips can leave"
                            + " any number of wrong bits; choose others, such as 171 and 133");
        }
        if (puncture.isEmpty() || puncture.equals(mother.puncture)) {
            return mother;
        }
        ConvolutionalCode code = new ConvolutionalCode(mother.generators, List.copyOf(puncture));
        code.checkPuncture();
        return code;
    }

    private static int generator(String text) {
        if (!text.matches("(0[oO])?[0-7]{1,10}")) {
            throw new BadParameterException(
                    "convolutional", "takes generators in octal, such as 171 and 133, but has " + text);
        }
        if (text.matches("1[01]{3,}")) {
            throw new BadParameterException(
                    "convolutional",
                    "takes generators in octal, but " + text + " looks binary; write "
                            + Integer.toOctalString(Integer.parseInt(text, 2)));
        }
        return Integer.parseInt(text.replaceFirst("0[oO]", ""), 8);
    }

    private static void checkGenerators(List<Integer> generators) {
        int taps = generators.stream().reduce(0, (all, one) -> all | one);
        int length = Integer.SIZE - Integer.numberOfLeadingZeros(taps);
        String problem = generators.size() < 2 || generators.size() > MOST_OUTPUTS
                ? "needs two or three generators, but has " + generators.size()
                : generators.stream().anyMatch(generator -> generator <= 0)
                        ? "has a generator that taps nothing"
                        : length < SHORTEST || length > LONGEST
                                ? "has a constraint length of " + length + ", but that must be from " + SHORTEST
                                        + " to " + LONGEST + ", so the largest generator is from 4 to 777 in octal"
                                : "";
        if (!problem.isEmpty()) {
            throw new BadParameterException("convolutional", problem);
        }
        int unused = Integer.numberOfTrailingZeros(taps);
        if (unused > 0) {
            List<Integer> meant = generators.stream().map(one -> one >> unused).toList();
            throw new BadParameterException(
                    "convolutional",
                    "has no generator that taps the oldest bit; if these are aligned to the left, write ["
                            + new ConvolutionalCode(meant, List.of()).octal(", ") + "]");
        }
    }

    private void checkPuncture() {
        String problem;
        if (puncture.size() != generators.size() || !puncture.stream().allMatch(row -> row.matches("[01]+"))) {
            problem = "needs a row of 0 and 1 for each of the " + generators.size() + " generators, as in "
                    + (generators.size() == 2 ? "[\"10\", \"11\"]" : "[\"11\", \"11\", \"10\"]");
        } else if (puncture.stream().anyMatch(row -> row.length() != k())) {
            problem = "has rows of different lengths, but each must cover the same period";
        } else if (k() > LONGEST_PERIOD) {
            problem = "has a period of " + k() + ", but the limit is " + LONGEST_PERIOD;
        } else if (n() <= k()) {
            problem = "sends " + n() + " bits for every " + k()
                    + " of data, which leaves none to protect them; a 1 sends a bit";
        } else if (Spectrum.isCatastrophic(this)) {
            problem =
                    "makes the code catastrophic: some endless data that is not all zeros sends only zeros, so a few flips can leave"
                            + " any number of wrong bits; "
                            + withRowsTurned()
                                    .map(rows -> "[\"" + String.join("\", \"", rows) + "\"] does not")
                                    .orElse("choose another pattern");
        } else {
            return;
        }
        throw new BadParameterException("puncture", problem);
    }

    /** Returns the same rows for other generators, if that is not catastrophic. */
    private Optional<List<String>> withRowsTurned() {
        List<String> rows = new ArrayList<>(puncture);
        Collections.rotate(rows, 1);
        return Optional.of(rows).filter(turned -> !Spectrum.isCatastrophic(new ConvolutionalCode(generators, turned)));
    }

    /** Whether the text is meant as a convolutional code's name, be it a right one or not. */
    public static boolean isMeant(String text) {
        return NAME.matcher(text.strip()).matches();
    }

    /** Reads a name such as {@code conv-3/4}, or any that {@link #name} gives. */
    public static ConvolutionalCode named(String text) {
        Matcher own = OWN_NAME.matcher(text.strip());
        if (own.matches()) {
            return of(
                    List.of(own.group(1).substring(2).split("-g", -1)),
                    Stream.of(own.group(2).split("-p", -1)).skip(1).toList());
        }
        String rate = NAME.matcher(text.strip()).replaceFirst("$1").replaceAll("[-_ ()]", "");
        return NAMED.stream()
                .filter(code -> code.name().equals("conv-" + rate))
                .findAny()
                .orElseThrow(() -> new IllegalArgumentException("'" + text + "' is not a code; write "
                        + Words.or(NAMED.stream().map(ConvolutionalCode::name).toList())
                        + ", or give generators in octal, as in {convolutional: [15, 17]}"));
    }

    public String name() {
        return NAMED.contains(this)
                ? "conv-" + k() + "/" + n()
                : "conv-g" + octal("-g")
                        + (k() > 1 || n() < generators.size() ? "-p" + String.join("-p", puncture) : "");
    }

    public String octal(String joint) {
        return generators.stream().map(Integer::toOctalString).collect(joining(joint));
    }

    /** Returns how many earlier inputs an output depends on, which is the length of the tail too. */
    public int memory() {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(Collections.max(generators));
    }

    /** Returns the ones in all the generators. */
    public int taps() {
        return generators.stream().mapToInt(Integer::bitCount).sum();
    }

    /** Returns each generator's output, the first in the lowest bit, for a register with the newest input in bit {@link #memory}. */
    public int outputs(int register) {
        int outputs = 0;
        for (int i = 0; i < generators.size(); i++) {
            outputs |= (Integer.bitCount(register & generators.get(i)) & 1) << i;
        }
        return outputs;
    }

    /** Returns which of the {@link #outputs} are sent at a step. */
    public int sent(int step) {
        int sent = 0;
        for (int i = 0; i < puncture.size(); i++) {
            sent |= (puncture.get(i).charAt(step % k()) - '0') << i;
        }
        return sent;
    }

    /** Returns how many bits are sent before a step. */
    public int bitsBefore(int step) {
        int bits = Math.multiplyExact(step / k(), n());
        for (int phase = 0; phase < step % k(); phase++) {
            bits += Integer.bitCount(sent(phase));
        }
        return bits;
    }

    @Override
    public int n() {
        int ones = 0;
        for (int phase = 0; phase < k(); phase++) {
            ones += Integer.bitCount(sent(phase));
        }
        return ones;
    }

    @Override
    public int k() {
        return puncture.get(0).length();
    }

    /** Returns the free distance. */
    @Override
    public int distance() {
        return Spectrum.of(this).get(0).weight();
    }

    @Override
    public int dataPosition(int dataSymbol) {
        throw new UnsupportedOperationException(name() + " does not send its data bits as they are");
    }

    /** Viterbi's decoder always picks a codeword. */
    @Override
    public boolean flagsAny(DecoderMode decoder) {
        return false;
    }

    @Override
    public byte[] fingerprint() {
        return (octal(",") + ";" + String.join(",", puncture)).getBytes(UTF_8);
    }
}
