package dev.noisewire.config.internal.syntax;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** What a number measures, and so which units may follow it. */
public enum Quantity {
    NUMBER("a number such as 8 or 1e6"),
    PROBABILITY("a probability such as 0.001 or 1e-3"),
    SHARE("a share such as 5% or 0.05"),
    DECIBELS("a ratio in decibels such as 6 or 6 dB"),
    BITS("a number of bits such as 20 or 1e9"),
    BYTES("a size in bytes such as 1024 or 64 KiB"),
    BIT_RATE("a rate in bits a second such as 115200 or 10 Mbit/s"),
    SECONDS("a time such as 30s or 5m"),
    PER_HOUR("a number an hour such as 10 or 1e-9/h");

    private final String description;

    Quantity(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }

    /** Returns what a lower-case unit multiplies by, or null if it is not one of this quantity's. */
    @Nullable
    BigDecimal unit(String unit) {
        if (this == BIT_RATE) {
            return BITS.unit(unit.replaceFirst("^([kmgt]?)(b(its?)?/s(ec)?|bps|bauds?|bd)?$", "$1bit"));
        }
        if (this == PER_HOUR && unit.matches("(/|per ) ?\\S+")) {
            BigDecimal seconds = SECONDS.unit(unit.replaceFirst("(/|per ) ?", ""));
            return seconds == null ? null : BigDecimal.valueOf(3600).divide(seconds, MathContext.DECIMAL64);
        }
        String factor = switch (this) {
            case PROBABILITY, SHARE -> unit.equals("%") ? "0.01" : null;
            case DECIBELS -> unit.equals("db") ? "1" : null;
            case BITS ->
                switch (unit) {
                    case "bit", "bits" -> "1";
                    case "kbit" -> "1e3";
                    case "mbit" -> "1e6";
                    case "gbit" -> "1e9";
                    case "tbit" -> "1e12";
                    default -> null;
                };
            case BYTES ->
                switch (unit) {
                    case "b", "byte", "bytes" -> "1";
                    case "bit", "bits" -> "0.125";
                    case "kbit" -> "125";
                    case "kib" -> "1024";
                    case "mib" -> "1048576";
                    default -> null;
                };
            case SECONDS ->
                switch (unit.replaceFirst("sec(ond)?s?$", "s")) {
                    case "ns", "nanos" -> "1e-9";
                    case "us", "\u00b5s", "\u03bcs", "micros" -> "1e-6";
                    case "ms", "millis" -> "0.001";
                    case "s" -> "1";
                    case "m", "min", "mins", "minute", "minutes" -> "60";
                    case "h", "hr", "hrs", "hour", "hours" -> "3600";
                    case "d", "day", "days" -> "86400";
                    default -> null;
                };
            default -> null;
        };
        return unit.isEmpty() ? BigDecimal.ONE : factor == null ? null : new BigDecimal(factor);
    }
}
