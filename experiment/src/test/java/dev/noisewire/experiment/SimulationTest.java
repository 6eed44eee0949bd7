package dev.noisewire.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.noisewire.testing.Tasks;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class SimulationTest {
    @Test
    void aRunIsFollowedMeteredAndCancelled() {
        MeterRegistry registry = new SimpleMeterRegistry();
        List<Object> heard = new CopyOnWriteArrayList<>();
        Simulation simulation = Simulation.parse("{code: none, noise: 'bsc:p=0.1,0', stop: {errors: 10, bits: 1e16}}")
                .meters(registry, "study", "a")
                .onPoint(point -> heard.add(point.get("stopped_by")));
        List<Map<String, Object>> points = new ArrayList<>();
        CompletableFuture<Void> running = Tasks.start(() -> points.addAll(simulation.run()));
        await().until(() -> simulation.progress() > 0.5);
        simulation.cancel();
        running.join();
        assertThat(heard).containsExactly("errors", "interrupt");
        assertThat(registry.get("noisewire.payload.bits")
                        .tags("study", "a", "noise", "bsc")
                        .functionCounter()
                        .count())
                .isEqualTo(points.stream()
                        .mapToDouble(point -> (Long) point.get("payload_bits"))
                        .sum());
    }

    @Test
    void aCancelThatComesEarlyEndsOnlyTheNextRun() throws IOException {
        Simulation simulation = Simulation.parse("{code: none, noise: 'burst:length=1,every=9', stop.bits: 1e5}");
        simulation.cancel();
        assertThat(simulation.run()).isEmpty();
        assertThat(simulation.run()).hasSize(1);
        assertThat(simulation.progress()).isOne();
        assertThat(simulation.notes()).singleElement().asString().contains("no exact theory for burst");
    }

    @Test
    void aMistakeSaysWhereItIs() {
        assertThatThrownBy(() -> Simulation.parse("code: none\nnoize: bsc"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("line:2: noize: unknown key; did you mean 'noise'?");
    }
}
