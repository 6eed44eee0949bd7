package dev.noisewire.config.internal.settings;

import static java.util.stream.Collectors.joining;

import dev.noisewire.core.internal.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The JSON Schema of an experiment file, for editors. It is made of the keys' own declarations. */
public final class Schema {
    private Schema() {}

    /** Returns maps, lists, numbers and strings, for writing as JSON. */
    public static Map<String, Object> document() {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (Key key : Key.values()) {
            if (key.group().isEmpty()) {
                properties.put(key.path(), described(key.description(), key.form()));
            } else if (!key.group().equals(Key.NOISE.path())) {
                properties.computeIfAbsent(key.group(), group -> object(keysOf(group)));
            }
        }
        Map<String, Object> document = map(
                "$schema", "http://json-schema.org/draft-07/schema#",
                "title", "noisewire experiment",
                "description",
                        "The usual spellings. noisewire also reads other letter cases, _ for -, and dotted keys.");
        document.putAll(object(properties, Key.CODE.path(), Key.NOISE.path()));
        Form numberOrRange = new Form("", anyOf(reference("number"), range()));
        document.put(
                "definitions",
                map(
                        "number", map("type", List.of("number", "string"), "pattern", "^[-+]?[.0-9]"),
                        "numbers", numberOrRange.orList().schema(),
                        "noise", anyOf(noise(), Form.text("", "bsc:p=1e-3").schema())));
        return document;
    }

    private static Map<String, Object> keysOf(String group) {
        Map<String, Object> properties = new LinkedHashMap<>();
        Key.inGroup(group)
                .forEach(key -> properties.put(
                        key.path().substring(group.length() + 1), described(key.description(), key.form())));
        return properties;
    }

    private static Map<String, Object> noise() {
        Map<String, Object> properties =
                map(NoiseKind.MODEL, described("The noise model.", Form.choices(NoiseKind.class)));
        properties.putAll(keysOf(Key.NOISE.path()));
        for (NoiseKey key : NoiseKey.values()) {
            String models = Stream.of(NoiseKind.values())
                    .filter(kind -> kind.keys().contains(key))
                    .map(Names::of)
                    .collect(joining(", "));
            properties.put(Names.of(key), described(models + ": " + key.description(), key.form()));
        }
        return object(properties, NoiseKind.MODEL);
    }

    private static Map<String, Object> range() {
        Map<String, Object> properties = map("scale", Map.of("enum", List.of("linear", "log")));
        Stream.of("from", "to", "step", "points").forEach(key -> properties.put(key, reference("number")));
        Map<String, Object> range = object(properties, "from", "to");
        range.put("oneOf", List.of(Map.of("required", List.of("step")), Map.of("required", List.of("points"))));
        return range;
    }

    private static Map<String, Object> described(String description, Form form) {
        return map("description", description, "allOf", List.of(form.schema()));
    }

    static Map<String, Object> object(Map<String, Object> properties, String... required) {
        return map(
                "type",
                "object",
                "additionalProperties",
                false,
                "properties",
                properties,
                "required",
                List.of(required));
    }

    static Map<String, Object> reference(String definition) {
        return Map.of("$ref", "#/definitions/" + definition);
    }

    static Map<String, Object> anyOf(Map<String, Object> first, Map<String, Object> second) {
        return Map.of("anyOf", List.of(first, second));
    }

    /** Takes keys and values in turn, and keeps their order. */
    static Map<String, Object> map(Object... entries) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < entries.length; i += 2) {
            map.put((String) entries[i], entries[i + 1]);
        }
        return map;
    }
}
