package dev.noisewire.config.internal.logs;

import dev.noisewire.config.internal.syntax.ConfigException;
import java.util.regex.Pattern;

/** Cuts a log's bytes into lines as they come. Only ASCII matters in a log, so dropping the zero bytes reads UTF-16 too. */
final class Lines {
    static final int LONGEST = 1 << 20;

    private static final Pattern COLOUR = Pattern.compile("\u001B\\[[0-9;]{0,20}[A-Za-z]");

    /** Takes a line, its number from 1, and whether a line end followed it. */
    interface Reader {
        void line(String text, long number, boolean ended);
    }

    private final String name;
    private final Reader reader;
    private final StringBuilder line = new StringBuilder();
    private long number = 1;
    private boolean afterReturn;

    Lines(String name, Reader reader) {
        this.name = name;
        this.reader = reader;
    }

    void accept(byte[] bytes, int length) {
        for (int i = 0; i < length; i++) {
            byte next = bytes[i];
            if (next == '\r' || (next == '\n' && !afterReturn)) {
                hand(true);
            } else if (line.length() == LONGEST) {
                throw new ConfigException(
                        name + ":" + number + ": the line is longer than the limit of " + LONGEST + " characters");
            } else if (next != 0 && next != '\n') {
                line.append(next < 0 || next == 0x1A ? ' ' : (char) next);
            }
            afterReturn = next == '\r' || (next == 0 && afterReturn);
        }
    }

    void finish() {
        hand(false);
    }

    private void hand(boolean ended) {
        String text = (line.indexOf("\u001B") < 0
                        ? line.toString()
                        : COLOUR.matcher(line).replaceAll(""))
                .strip();
        if (!text.isEmpty()) {
            reader.line(text, number, ended);
        }
        line.setLength(0);
        number++;
    }
}
