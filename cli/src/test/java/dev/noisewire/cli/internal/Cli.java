package dev.noisewire.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.noisewire.cli.internal.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** One call of the command, in this process. */
record Cli(int status, ByteArrayOutputStream bytes, String err) {
    static Cli run(String line) {
        return run(new byte[0], line);
    }

    static Cli run(byte[] input, String line) {
        return run(input, false, line.split(" +", -1));
    }

    static Cli run(byte[] input, boolean terminal, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.execute(Terminal.of(new ByteArrayInputStream(input), out, err, terminal, terminal), args);
        return new Cli(status, out, err.toString(UTF_8));
    }

    /** Returns standard output, having checked that the command succeeded. */
    byte[] data() {
        assertThat(status).as(err).isZero();
        return bytes.toByteArray();
    }

    String out() {
        return new String(data(), UTF_8);
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(data());
    }
}
