package dev.noisewire.core.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;

/**
 * Makes a fresh copy of a class for each set of constants, as C++ does with a template.
 *
 * <p>The copy keeps a record in a static final field, so the JIT compiles it for those very values:
 * shifts and strides become immediates, bounds checks on tables vanish, and branches for other shapes
 * fold away. It also has a profile of its own, so that no code is slowed by those that ran before it.
 * A copy is unloaded with its last instance.
 */
public final class Templates {
    /** Some class loaders do not serve class files, and callers must then use plain code. */
    public static final boolean AVAILABLE = Templates.class.getResource("Templates.class") != null;

    private Templates() {}

    /** The template needs a constructor without parameters, and can hold no lambdas or nested classes. */
    public static <T> T instantiate(Class<? extends T> template, Class<T> type, Record constants) {
        try (InputStream in = template.getResourceAsStream(template.getSimpleName() + ".class")) {
            Constructor<?> constructor = MethodHandles.privateLookupIn(template, MethodHandles.lookup())
                    .defineHiddenClassWithClassData(requireNonNull(in).readAllBytes(), constants, true)
                    .lookupClass()
                    .getDeclaredConstructor();
            constructor.setAccessible(true);
            return type.cast(constructor.newInstance());
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("cannot copy " + template, e);
        }
    }

    /** Returns the constants with which the caller's copy was made. */
    public static <R extends Record> R constants(MethodHandles.Lookup caller, Class<R> type) {
        try {
            return MethodHandles.classData(caller, "_", type);
        } catch (IllegalAccessException e) {
            throw new LinkageError("a template must pass its own lookup", e);
        }
    }
}
