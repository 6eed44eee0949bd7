package dev.noisewire.core.internal.crc;

import dev.noisewire.core.internal.Resources;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The CRCs that have names. */
public final class Catalogue {
    /** By name, and then by alias. */
    private static final Map<String, Protocol> PROTOCOLS = read();

    private static final List<CrcName> ENTRIES = PROTOCOLS.entrySet().stream()
            .map(entry -> new CrcName(entry.getKey(), entry.getValue().generator()))
            .toList();

    private Catalogue() {}

    private static Map<String, Protocol> read() {
        Map<String, Protocol> names = new LinkedHashMap<>();
        Map<String, Protocol> aliases = new LinkedHashMap<>();
        Resources.text(Catalogue.class, "catalogue.txt")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" ", -1))
                .forEach(words -> {
                    int width = Integer.parseInt(words[0]);
                    String family = "crc-" + width + "/";
                    Protocol protocol = new Protocol(
                            family + words[1],
                            width,
                            1L << width | Long.decode(words[2]),
                            Long.decode(words[3]),
                            words[4].equals("both"),
                            !words[4].equals("none"),
                            Long.decode(words[5]));
                    names.put(protocol.name(), protocol);
                    Stream.of(words).skip(6).forEach(alias -> aliases.put(family + alias, protocol));
                });
        names.putAll(aliases);
        return names;
    }

    /** Returns the protocol behind a CRC's name, or nothing if the name gives only a polynomial. */
    public static Optional<Protocol> protocol(String name) {
        return Optional.ofNullable(PROTOCOLS.get(
                switch (name) {
                    case "crc-32" -> "crc-32/iso-hdlc";
                    case "crc32c" -> "crc-32/iscsi";
                    default -> name;
                }));
    }

    static boolean lists(long generator) {
        return !namesOf(generator).isEmpty();
    }

    /** Returns the names of a polynomial. */
    public static List<String> namesOf(long generator) {
        return ENTRIES.stream()
                .filter(entry -> entry.generator() == generator)
                .map(CrcName::name)
                .toList();
    }

    /** Returns the entries that a name may stand for: by the whole of it, by its width alone, or by its protocol alone. */
    public static List<CrcName> find(String name) {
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
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_/. ]", "");
    }
}
