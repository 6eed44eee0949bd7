package dev.noisewire.web.internal.lab;

import dev.noisewire.core.Code;
import dev.noisewire.core.Crc;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.stage.Codeword;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the user can do to a transmission by hand. */
enum Fault {
    /** One flip, which a code can correct. */
    FLIP,
    /** Flips that change three data bits in a row without the code noticing. Every CRC of three bits or more catches that. */
    RUIN,
    /** Flips that change the data by the CRC's generator, so that neither the code nor the CRC notices. */
    FORGE,
    /** The frame vanishes. */
    LOSE,
    /** Its ACK or NAK vanishes. */
    LOSE_ANSWER;

    /**
     * Returns a 1 for each bit to flip, from the start of the body, or nothing for a fault that flips none. The link has a code with a
     * matrix, and no interleaver.
     */
    Optional<String> pattern(LinkSettings link) {
        return switch (this) {
            case FLIP -> Optional.of("1");
            case RUIN -> Optional.of(encoded(link.code(), "111"));
            case FORGE ->
                Optional.of(encoded(
                        link.code(),
                        Long.toBinaryString(link.crc().map(Crc::generator).orElse(1L))));
            case LOSE, LOSE_ANSWER -> Optional.empty();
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
