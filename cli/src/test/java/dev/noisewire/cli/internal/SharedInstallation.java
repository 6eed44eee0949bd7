package dev.noisewire.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;

/** One installation for several classes, since its first launch spends seconds on the archive of classes. */
final class SharedInstallation extends TypeBasedParameterResolver<Installation> {
    private record Kept(Installation installed) implements AutoCloseable {
        static Kept unpack() {
            try {
                Installation installed = new Installation(Files.createTempDirectory("noisewire"));
                installed.start("./noisewire --version").succeeds();
                return new Kept(installed);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void close() throws IOException {
            installed.close();
            try (Stream<Path> files = Files.walk(installed.folder())) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    @Override
    public Installation resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Kept.class, key -> Kept.unpack(), Kept.class)
                .installed();
    }
}
