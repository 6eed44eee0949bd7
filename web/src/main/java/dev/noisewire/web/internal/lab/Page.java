package dev.noisewire.web.internal.lab;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.internal.Require;
import dev.noisewire.experiment.internal.files.Json;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sends messages to one browser tab, from any thread, and reads the fields of its requests. */
record Page(Channel channel) {
    /** Sends a JSON message of a type, with names and values in turn. */
    void send(String type, @Nullable Object... fields) {
        Map<String, @Nullable Object> message = message(type);
        for (int i = 0; i < fields.length; i += 2) {
            message.put(String.valueOf(fields[i]), fields[i + 1]);
        }
        send(message);
    }

    void send(Map<String, @Nullable Object> message) {
        channel.writeAndFlush(new TextWebSocketFrame(Json.line(message)));
    }

    /** Starts a JSON message, for the caller to fill and send. */
    static Map<String, @Nullable Object> message(String type) {
        Map<String, @Nullable Object> message = new LinkedHashMap<>();
        message.put("type", type);
        return message;
    }

    void send(ByteBuffer bytes) {
        channel.writeAndFlush(new BinaryWebSocketFrame(Unpooled.wrappedBuffer(bytes)));
    }

    /** Whether the tab has read the earlier messages. If not, periodic updates are skipped. */
    boolean keepsUp() {
        return channel.isWritable();
    }

    /** Returns the settings of a request as flags would give them, with no access to files. */
    static Definition settings(Map<String, @Nullable Object> request, Key... keys) {
        Map<String, String> given = new LinkedHashMap<>();
        Stream.of(keys)
                .filter(key -> request.get(key.path()) != null)
                .forEach(key -> given.put(key.path(), text(request, key.path())));
        return Definition.parse(Json.line(given), "settings", Map.of());
    }

    static String text(Map<String, @Nullable Object> request, String name) {
        return Objects.toString(request.get(name), "");
    }

    static int whole(Map<String, @Nullable Object> request, String name, int min, int max) {
        if (!(request.get(name) instanceof Number number) || number.doubleValue() != (double) number.longValue()) {
            throw new ConfigException(name + " must be a whole number");
        }
        return (int) Require.between(name, number.longValue(), min, max);
    }
}
