package dev.noisewire.web.internal.report;

import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.commons.text.StringEscapeUtils;

/** Builds SVG and HTML. Every text and attribute is escaped, so users' words stay words. */
final class Markup {
    private final StringBuilder text = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();

    /** Takes attributes as names and values in turn. */
    Markup open(String tag, Object... attributes) {
        start(tag, attributes).append('>');
        open.push(tag);
        return this;
    }

    Markup close() {
        text.append("</").append(open.pop()).append('>');
        return this;
    }

    Markup empty(String tag, Object... attributes) {
        start(tag, attributes).append("/>");
        return this;
    }

    Markup element(String tag, String content, Object... attributes) {
        return open(tag, attributes).text(content).close();
    }

    Markup text(String content) {
        text.append(escaped(content));
        return this;
    }

    /** Adds markup that this project wrote. */
    Markup trusted(String markup) {
        text.append(markup);
        return this;
    }

    private StringBuilder start(String tag, Object... attributes) {
        text.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            Object value = attributes[i + 1];
            text.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(value instanceof Double real ? number(real) : escaped(value.toString()))
                    .append('"');
        }
        return text;
    }

    static String number(double value) {
        return Double.toString((double) Math.round(value * 100) / 100);
    }

    private static String escaped(String content) {
        boolean plain = content.chars().allMatch(c -> c >= ' ' && c <= '~' && "<>&\"'".indexOf(c) < 0);
        return plain ? content : StringEscapeUtils.escapeXml10(content);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
