package dev.noisewire.web.internal.lab;

import dev.noisewire.core.Code;
import dev.noisewire.core.Crc;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.stage.Codeword;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Damage that the user can do to a frame by hand. */
enum Fault {
    /** One flip, which a code can correct. */
    FLIP,
    /** Just enough flips to change a data bit without the code noticing. Every CRC catches that. */
    RUIN,
    /** Flips that change the data by the CRC's generator, so that neither the code nor the CRC notices. */
    FORGE;

    /** Returns a 1 for each bit to flip, from the start of the body. The link has a code with a matrix, and no interleaver. */
    String pattern(LinkSettings link) {
        return switch (this) {
            case FLIP -> "1";
            case RUIN -> encoded(link.code(), "1");
            case FORGE ->
                encoded(
                        link.code(),
                        Long.toBinaryString(link.crc().map(Crc::generator).orElse(1L)));
        };
    }

    /** The code is linear, so adding these codewords to a body adds these bits to its data. */
    private static String encoded(Code code, String data) {
        String padded = data + "0".repeat(Math.floorMod(-data.length(), code.k()));
        return IntStream.range(0, padded.length() / code.k())
                .mapToObj(word -> Codeword.encode(code, padded.substring(word * code.k(), (word + 1) * code.k())))
                .collect(Collectors.joining());
    }
}
