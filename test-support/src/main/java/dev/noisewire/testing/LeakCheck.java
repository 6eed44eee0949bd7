package dev.noisewire.testing;

import io.netty.util.LeakPresenceDetector;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails any test that leaves a Netty buffer unreleased. JUnit finds it as a service. */
public final class LeakCheck implements AfterEachCallback {
    public LeakCheck() {}

    @Override
    public void afterEach(ExtensionContext context) {
        LeakPresenceDetector.check();
    }
}
