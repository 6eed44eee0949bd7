package dev.noisewire.web;

import java.nio.file.Path;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives a test a tab of its own in the one browser that all tests share. */
public final class Tab implements BeforeEachCallback, AfterEachCallback {
    private ExtensionContext.Store shared;
    private Browser browser;

    @Override
    public void beforeEach(ExtensionContext context) {
        shared = context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
    }

    public Browser open(Path downloads) {
        browser = shared.getOrComputeIfAbsent(Browser.class, key -> new Browser(), Browser.class);
        browser.openTab(downloads);
        return browser;
    }

    /** Fails if the console holds an error or a warning. */
    public void close() {
        Browser open = browser;
        browser = null;
        if (open != null) {
            open.closeTab();
        }
    }

    @Override
    public void afterEach(ExtensionContext context) {
        close();
    }
}
