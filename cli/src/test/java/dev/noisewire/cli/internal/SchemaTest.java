package dev.noisewire.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.noisewire.config.internal.ConfigException;
import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.Key;
import dev.noisewire.config.internal.NoiseKey;
import dev.noisewire.config.internal.NoiseKind;
import dev.noisewire.config.internal.NoiseSetting;
import dev.noisewire.config.internal.Source;
import dev.noisewire.config.internal.Transport;
import dev.noisewire.core.Checksum;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.Layout;
import dev.noisewire.core.OverallParity;
import dev.noisewire.core.Parity;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the JSON Schema to the parser. */
class SchemaTest {
    private static final String SCHEMA = Resources.text(Definition.class, "noisewire.schema.json");

    private static boolean isValid(String yaml) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(SCHEMA, InputFormat.JSON)
                .validate(yaml, InputFormat.YAML)
                .isEmpty();
    }

    private static List<String> names(Class<? extends Enum<?>> type) {
        return Stream.of(type.getEnumConstants()).map(Names::of).toList();
    }

    @Test
    void hasTheParsersKeysAndChoices() throws IOException {
        JsonNode schema = new ObjectMapper().readTree(SCHEMA);
        Map<String, JsonNode> keys = new HashMap<>();
        for (Map.Entry<String, JsonNode> key : schema.get("properties").properties()) {
            if (key.getValue().has("properties")) {
                key.getValue()
                        .get("properties")
                        .properties()
                        .forEach(part -> keys.put(key.getKey() + "." + part.getKey(), part.getValue()));
            } else {
                keys.put(key.getKey(), key.getValue());
            }
        }
        schema.at("/definitions/noise/anyOf/0/properties")
                .properties()
                .forEach(key -> keys.put("noise." + key.getKey(), key.getValue()));

        List<String> known = new ArrayList<>(List.of("noise.model"));
        Stream.of(Key.values()).forEach(key -> known.add(key.path()));
        names(NoiseKey.class).forEach(key -> known.add("noise." + key));
        assertThat(keys.keySet()).containsExactlyInAnyOrderElementsOf(known);
        Map.of(
                        "parity",
                        Parity.class,
                        "layout",
                        Layout.class,
                        "overall-parity",
                        OverallParity.class,
                        "decoder",
                        DecoderMode.class,
                        "frame.checksum",
                        Checksum.class,
                        "source",
                        Source.Generated.class,
                        "transport",
                        Transport.class,
                        "noise.model",
                        NoiseKind.class,
                        "noise.hits",
                        NoiseSetting.Hits.class)
                .forEach((key, type) -> assertThat(keys.get(key).findValue("enum"))
                        .extracting(JsonNode::asText)
                        .isEqualTo(names(type)));
    }

    @Test
    void acceptsTheExamplesAndTheStarter(@TempDir Path folder) throws IOException {
        Path starter = folder.resolve("new.yaml");
        Cli.run("init " + starter).data();
        assertThat(Cli.run("check " + starter).out()).contains("12 points");
        assertThat(Cli.run("init " + starter).err()).contains("exists already");

        assertThat(isValid(Files.readString(starter))).isTrue();
        for (Path example : ExperimentCommandsTest.examples()) {
            assertThat(isValid(Files.readString(example))).as("%s", example).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "code: none",
                "code: []\nnoise: bsc:p=0",
                "code: none\nnoise: {p: 0}",
                "code: none\nnoise: bsc:p=0\ninterleve: 2",
                "code: none\nnoise: {model: bsc, p: {from: 0, to: 1}}",
                "code: none\nnoise: {model: bsc, p: lots}",
                "code: none\nnoise: bsc:p=0\nstop: {bits: [1, 2]}"
            })
    void refusesWhatTheParserRefuses(String yaml) {
        assertThat(isValid(yaml)).isFalse();
        assertThatThrownBy(() -> Definition.parse(yaml).experiment()).isInstanceOf(ConfigException.class);
    }
}
