package dev.noisewire.netty.internal.proxy;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WarmUpTest {
    /** Its failures are silent, so only this would notice one. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void messagesPass(boolean udp) {
        assertThat(WarmUp.run(udp)).isGreaterThan(1);
    }
}
