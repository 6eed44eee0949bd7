package dev.noisewire.experiment.internal.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON for plain maps, lists, numbers and strings. Jackson's streaming API starts far sooner than its mapper. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .characterEscapes(new YamlSafe())
            .build();

    private static final int MAX_DEPTH = 40;

    private Json() {}

    public static void write(Writer out, Object value) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(
                    Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER)));
            write(json, value);
        }
        out.write('\n');
        out.flush();
    }

    /** Returns a value on one line, with a space after each comma and colon. */
    public static String line(@Nullable Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            json.setPrettyPrinter(new MinimalPrettyPrinter() {
                private static final long serialVersionUID = 1;

                @Override
                public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
                    out.writeRaw(": ");
                }

                @Override
                public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
                    out.writeRaw(", ");
                }

                @Override
                public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
                    out.writeRaw(", ");
                }
            });
            write(json, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Returns maps, lists, Longs, Doubles, Strings, Booleans and nulls. */
    public static @Nullable Object read(InputStream in, int maxBytes) throws IOException {
        StreamReadConstraints limits = StreamReadConstraints.builder()
                .maxDocumentLength(maxBytes)
                .maxNestingDepth(MAX_DEPTH)
                .build();
        try (JsonParser json =
                JsonFactory.builder().streamReadConstraints(limits).build().createParser(in)) {
            return json.nextToken() == null ? null : read(json);
        }
    }

    private static @Nullable Object read(JsonParser json) throws IOException {
        if (json.isExpectedStartObjectToken()) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            for (String name; (name = json.nextFieldName()) != null; ) {
                json.nextToken();
                map.put(name, read(json));
            }
            return map;
        }
        if (json.isExpectedStartArrayToken()) {
            List<@Nullable Object> list = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                list.add(read(json));
            }
            return list;
        }
        return switch (json.currentToken()) {
            case VALUE_NUMBER_INT -> (Object) json.getLongValue();
            case VALUE_NUMBER_FLOAT -> Double.isFinite(json.getDoubleValue()) ? (Object) json.getDoubleValue() : null;
            case VALUE_TRUE, VALUE_FALSE -> (Object) json.getBooleanValue();
            default -> json.getValueAsString();
        };
    }

    /** Returns a map that {@link #read} gave, or an empty one for anything else. */
    @SuppressWarnings("unchecked")
    public static Map<String, @Nullable Object> map(@Nullable Object value) {
        return value instanceof Map<?, ?> map ? (Map<String, @Nullable Object>) map : new HashMap<>();
    }

    /** Returns a list, or an empty one for anything else. */
    public static List<?> list(@Nullable Object value) {
        return value instanceof List<?> list ? list : List.of();
    }

    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                write(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof Iterable<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Double real) {
            json.writeNumber(number(real));
        } else {
            json.writeObject(value);
        }
    }

    /** Returns the shortest text that reads back exactly, whatever the JDK. */
    public static String number(double value) {
        return NumberOutput.toString(value, true).replace('E', 'e');
    }

    /** An experiment that is written as JSON is read again as YAML, which refuses or changes some characters unless they are escaped. */
    private static final class YamlSafe extends CharacterEscapes {
        private static final long serialVersionUID = 1;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            codes[0x7F] = ESCAPE_STANDARD;
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int c) {
            return Character.isLetterOrDigit(c)
                    ? null
                    : new SerializedString("\\u" + HexFormat.of().toHexDigits((char) c));
        }
    }
}
