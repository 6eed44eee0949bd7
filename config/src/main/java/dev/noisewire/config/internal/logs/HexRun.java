package dev.noisewire.config.internal.logs;

import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.internal.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Bytes in hex that stand together in a line of a log.
 *
 * @param words the digits as they were grouped, without any 0x
 * @param place how many words stand before it
 * @param prefixed whether each word had a 0x
 * @param wholeLine whether the line holds no other word
 * @param endsLine whether its last digit is the line's last character
 * @param besideNumber whether a number of three digits stands beside it as one more byte would
 */
record HexRun(
        List<String> words, int place, boolean prefixed, boolean wholeLine, boolean endsLine, boolean besideNumber) {
    private static final String BREAKS = " \t,;|[](){}<>\"'";
    private static final String JOINTS = " \t,;";
    private static final Pattern JOINED = Pattern.compile("\\p{XDigit}{2}(?:[:-]\\p{XDigit}{2})++");
    private static final Pattern TIME_OR_DATE = Pattern.compile("\\d\\d([:-]\\d\\d){1,2}");
    /** A field's name, or a CAN frame's identifier. */
    private static final Pattern LABEL = Pattern.compile("[A-Za-z_]\\w*+[:=]|\\p{XDigit}++#");

    /** So many numbers at the two ends of a run may be other fields. */
    private static final int MOST_FIELDS = 3;

    /**
     * A word of the line.
     *
     * @param digits empty unless it could be bytes
     * @param joint the character that joins it to the word before, or 0
     */
    private record Word(String digits, boolean prefixed, char joint, boolean isNumber) {
        /** Whether it goes on from a run that starts with one word and ends with another. */
        boolean follows(Word first, Word last, char wanted) {
            int width = first.digits.length();
            boolean fits = width <= 2
                    ? digits.length() <= 2
                    : width <= 8
                            && wanted == ' '
                            && last.digits.length() == width
                            && digits.length() <= width
                            && digits.length() % 2 == 0;
            return fits && !digits.isEmpty() && joint == wanted && prefixed == first.prefixed;
        }
    }

    /** Returns the runs of a line, the longest first. One word may end a run with commas and start one with spaces. */
    static List<HexRun> in(String text) {
        if (text.startsWith("#") || text.startsWith("//")) {
            return List.of();
        }
        List<Word> words = words(text.replace("\\x", " 0x"));
        List<HexRun> runs = new ArrayList<>();
        for (int from = 0; from < words.size(); ) {
            Word first = words.get(from);
            int to = from + 1;
            if (!first.digits.isEmpty()) {
                char joint = to < words.size() && words.get(to).joint != 0 ? words.get(to).joint : ' ';
                while (to < words.size() && words.get(to).follows(first, words.get(to - 1), joint)) {
                    to++;
                }
                boolean beside = to - from > 1
                        && ((from > 0 && words.get(from - 1).isNumber && first.joint == joint)
                                || (to < words.size() && words.get(to).isNumber && words.get(to).joint == joint));
                runs.add(new HexRun(
                        words.subList(from, to).stream().map(Word::digits).toList(),
                        from,
                        first.prefixed,
                        to - from == words.size(),
                        to == words.size() && Character.isLetterOrDigit(text.charAt(text.length() - 1)),
                        beside));
            }
            from = to - from > 1 && to < words.size() ? to - 1 : to;
        }
        runs.sort(Comparator.comparingInt(HexRun::length).reversed());
        return runs;
    }

    private static List<Word> words(String text) {
        List<Word> words = new ArrayList<>();
        for (int at = 0; at < text.length(); ) {
            char joint = ' ';
            for (; at < text.length() && BREAKS.indexOf(text.charAt(at)) >= 0; at++) {
                char next = text.charAt(at);
                joint = JOINTS.indexOf(next) < 0 || (next != ' ' && joint != ' ') ? 0 : next == ' ' ? joint : next;
            }
            int start = at;
            while (at < text.length() && BREAKS.indexOf(text.charAt(at)) < 0) {
                at++;
            }
            if (at > start) {
                words.add(word(text.substring(start, at), joint));
            }
        }
        return words;
    }

    private static Word word(String text, char joint) {
        boolean prefixed = text.regionMatches(true, 0, "0x", 0, 2);
        String digits = prefixed ? text.substring(2) : text;
        if (isHex(digits)) {
            boolean whole = digits.length() == 1 || digits.length() % 2 == 0;
            return new Word(whole ? digits : "", prefixed, joint, text.length() == 3 && StringUtils.isNumeric(text));
        }
        if (JOINED.matcher(text).matches() && !TIME_OR_DATE.matcher(text).matches()) {
            return new Word(StringUtils.replaceChars(text, ":-", ""), false, (char) 0, false);
        }
        Matcher label = LABEL.matcher(text);
        return label.lookingAt()
                        && text.indexOf('=', label.end()) < 0
                        && !LABEL.matcher(text.substring(label.end())).lookingAt()
                ? word(text.substring(label.end()), (char) 0)
                : new Word("", false, joint, false);
    }

    private static boolean isHex(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!HexFormat.isHexDigit(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Returns the number of bytes. */
    int length() {
        int length = 0;
        for (String word : words) {
            length += (word.length() + 1) / 2;
        }
        return length;
    }

    byte[] bytes() {
        byte[] bytes = new byte[length()];
        int at = 0;
        for (String word : words) {
            for (int i = 0; i < word.length(); i += 2) {
                bytes[at++] = (byte) HexFormat.fromHexDigits(word, i, Math.min(word.length(), i + 2));
            }
        }
        return bytes;
    }

    /** Whether it could as well be a count or a time. */
    boolean mayBeNumber() {
        return words.size() == 1 && isNumber(0);
    }

    private boolean isNumber(int word) {
        return !prefixed && StringUtils.isNumeric(words.get(word));
    }

    /** Whether the end of the log may have cut its last byte in two. */
    boolean endsInHalfAByte() {
        return endsLine && words.get(words.size() - 1).length() == 1;
    }

    /** Returns the run itself, and what is left of it if numbers at its ends are other fields. */
    List<HexRun> readings() {
        List<HexRun> readings = new ArrayList<>();
        for (int front = 0;
                front <= MOST_FIELDS && front < words.size() && (front == 0 || isNumber(front - 1));
                front++) {
            for (int end = words.size();
                    end > front && front + words.size() - end <= MOST_FIELDS && (end == words.size() || isNumber(end));
                    end--) {
                readings.add(new HexRun(
                        words.subList(front, end), place + front, prefixed, wholeLine, endsLine, besideNumber));
            }
        }
        return readings;
    }

    /** Refuses a line that holds two runs of which either could be the packet. */
    static void requireOne(List<HexRun> runs, String place) {
        List<HexRun> sure =
                runs.stream().filter(run -> !run.mayBeNumber()).limit(2).toList();
        if (sure.size() == 2 && sure.get(0).length() == sure.get(1).length()) {
            throw new ConfigException(
                    place + ": two fields of " + Words.count(sure.get(0).length(), "byte")
                            + " could each be the packet; keep only one, for example with cut or awk");
        }
    }
}
