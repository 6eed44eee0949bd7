package dev.noisewire.core.internal.crc;

import dev.noisewire.core.internal.Resources;
import java.util.List;
import java.util.stream.Stream;

/** The CRCs that have names. */
public final class Catalogue {
    private static final List<CrcName> ENTRIES = Resources.text(Catalogue.class, "catalogue.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split(" ", -1))
            .flatMap(words -> Stream.of(words)
                    .skip(2)
                    .map(name -> new CrcName(
                            "crc-" + words[0] + "/" + name, 1L << Integer.parseInt(words[0]) | Long.decode(words[1]))))
            .toList();

    private Catalogue() {}

    /** Returns the names of a polynomial. */
    public static List<String> namesOf(long generator) {
        return ENTRIES.stream()
                .filter(entry -> entry.generator() == generator)
                .map(CrcName::name)
                .toList();
    }

    /** Returns the entries that a name may stand for: by the whole of it, by its width alone, or by its protocol alone. */
    static List<CrcName> find(String name) {
        String wanted = letters(name);
        return ENTRIES.stream()
                .filter(entry -> Stream.concat(
                                Stream.of(entry.name()), Stream.of(entry.name().split("/", 2)))
                        .map(Catalogue::letters)
                        .anyMatch(wanted::equals))
                .toList();
    }

    /** Returns the entries whose protocol starts as this name's does or, failing those, that have its width. */
    static List<CrcName> near(String name) {
        String protocol = letters(name).replaceFirst("^crc\\d*", "");
        List<CrcName> alike = ENTRIES.stream()
                .filter(entry -> protocol.length() >= 3
                        && letters(entry.name().split("/", 2)[1]).startsWith(protocol.substring(0, 3)))
                .toList();
        return alike.isEmpty() ? find(name.replaceFirst("(?s)^(crc\\W?\\d+).*", "$1")) : alike;
    }

    static String letters(String name) {
        return name.replaceAll("[-_/ ]", "");
    }
}
