package dev.noisewire.config.internal.settings;

import dev.noisewire.config.internal.syntax.Scalars;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a key's value looks like.
 *
 * @param label a stand-in for the value, for help texts
 * @param schema the value's JSON Schema
 */
public record Form(String label, Map<String, Object> schema) {

    /** One number, which may have a unit. */
    static Form number(String label) {
        return new Form(label, Schema.reference("number"));
    }

    /** A number, a range, or a list of them. */
    static Form numbers(String label) {
        return new Form(label, Schema.reference("numbers"));
    }

    /** Some of an enum's constants. The first is the default. */
    static Form choices(Class<? extends Enum<?>> type) {
        return choices(String.join("|", Scalars.names(type)), Scalars.names(type));
    }

    static Form choices(String label, List<String> names) {
        return new Form(label, Map.of("enum", names)).orList();
    }

    /** Free text, with examples for an editor to offer. */
    static Form text(String label, String... examples) {
        return new Form(label, Schema.map("type", List.of("string", "number"), "examples", List.of(examples)));
    }

    /** Also takes a map with some of these keys. */
    Form orMapOf(String... keys) {
        Map<String, Object> properties = new LinkedHashMap<>();
        Stream.of(keys).forEach(key -> properties.put(key, Map.of()));
        return new Form(label, Schema.anyOf(schema, Schema.object(properties)));
    }

    Form orList() {
        return new Form(label, Schema.anyOf(schema, Schema.map("type", "array", "minItems", 1, "items", schema)));
    }
}
