package dev.noisewire.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.settings.Schema;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.experiment.internal.files.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the JSON Schema to the parser. */
class SchemaTest {
    private static final String SCHEMA = Json.line(Schema.document());

    private static boolean isValid(String yaml) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(SCHEMA, InputFormat.JSON)
                .validate(yaml, InputFormat.YAML)
                .isEmpty();
    }

    @Test
    void acceptsTheExamplesAndTheStarter(@TempDir Path folder) throws IOException {
        Path starter = folder.resolve("new.yaml");
        Cli.run("init " + starter).data();
        assertThat(Cli.run("check " + starter).out()).contains("12 points");
        assertThat(Cli.run("init " + starter).err()).contains("exists already");

        assertThat(isValid(Files.readString(starter))).isTrue();
        for (Path example : ExamplesTest.examples()) {
            assertThat(isValid(Files.readString(example))).as("%s", example).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "code: none",
                "code: []\nnoise: bsc:p=0",
                "code: none\nnoise: {model: bec}",
                "code: none\nnoise: bsc:p=0\ndecoder: guess",
                "code: {matrix: h}\nnoise: bsc:p=0",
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
