package dev.noisewire.core.internal.codec.kernel;

import java.util.Optional;

/** Loads {@code jdk.incubator.vector}, which Java does not load by default. */
final class VectorApi {
    private static final String MODULE = "jdk.incubator.vector";

    private VectorApi() {}

    /**
     * Returns a class that uses the module, or nothing if the module is not available. The option {@code --add-modules}
     * makes Java print a warning and start more slowly. So the manifest of noisewire's jar exports the JDK's own module
     * loader, which is called here.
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
