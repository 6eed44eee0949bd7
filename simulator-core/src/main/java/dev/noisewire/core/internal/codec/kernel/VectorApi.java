package dev.noisewire.core.internal.codec.kernel;

import java.util.Optional;

/** The way to {@code jdk.incubator.vector}, which no program has unless it asks. */
final class VectorApi {
    private static final String MODULE = "jdk.incubator.vector";

    private VectorApi() {}

    /**
     * Returns a class that uses the module, or nothing if the module cannot be had. The option {@code --add-modules} makes Java print a
     * warning and start more slowly. So noisewire's own jar gets leave, in its manifest, to load the module as Java loads its agents.
     */
    static Optional<Class<?>> load(String className) {
        try {
            if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
            }
            return Optional.of(Class.forName(className, false, VectorApi.class.getClassLoader()));
        } catch (ReflectiveOperationException | LinkageError e) {
            return Optional.empty();
        }
    }
}
