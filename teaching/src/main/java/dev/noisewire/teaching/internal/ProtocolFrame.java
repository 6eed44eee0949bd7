package dev.noisewire.teaching.internal;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.crc.Protocol;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Data bytes and their check bytes, as a protocol sends them. The CRC follows the data in the data's own bit order,
 * and spare bits complete its last byte. So a protocol that reflects its input sends the CRC's low byte first.
 *
 * @param data in bits, with each byte's highest first, as {@code check} is
 */
public record ProtocolFrame(Protocol protocol, String data, String check) {
    /** Appends the CRC. */
    static ProtocolFrame of(Protocol protocol, String data) {
        String crc = BitString.binary(new ProtocolFrame(protocol, data, "").crc(), protocol.width());
        String spare = "0".repeat(spareBits(protocol));
        return new ProtocolFrame(protocol, data, protocol.reflectsInput() ? swapped(spare + crc) : crc + spare);
    }

    /** Splits a whole frame into its data and check bytes. */
    static ProtocolFrame split(Protocol protocol, String bits) {
        int end = bits.length() - checkBytes(protocol) * Byte.SIZE;
        return new ProtocolFrame(protocol, bits.substring(0, end), bits.substring(end));
    }

    public static int checkBytes(Protocol protocol) {
        return Bits.bytesFor(protocol.width());
    }

    public static int spareBits(Protocol protocol) {
        return checkBytes(protocol) * Byte.SIZE - protocol.width();
    }

    public String bits() {
        return data + check;
    }

    public int dataBytes() {
        return data.length() / Byte.SIZE;
    }

    /** Returns the data in the order in which it is divided. */
    public String input() {
        return protocol.reflectsInput()
                ? new StringBuilder(swapped(data)).reverse().toString()
                : data;
    }

    /** Returns the sender's division of the first {@code bytes} bytes. */
    public Division division(int bytes) {
        return divide(input().substring(0, bytes * Byte.SIZE) + "0".repeat(protocol.width()));
    }

    /** Returns the receiver's division, which is exact if the check bytes are right. */
    Division checking() {
        return divide(input() + BitString.binary(protocol.unfinish(carried()), protocol.width()));
    }

    private Division divide(String word) {
        int width = protocol.width();
        String head = BitString.binary(Long.parseLong(word, 0, width, 2) ^ protocol.initial(), width);
        return Division.of(head + word.substring(width), Long.toBinaryString(protocol.generator()));
    }

    /** Returns the CRC of the data. */
    public long crc() {
        return protocol.finish(Long.parseLong(division(dataBytes()).remainder(), 2));
    }

    /** Returns the CRC that the check bytes hold. */
    public long carried() {
        return protocol.reflectsInput()
                ? Long.parseLong(swapped(check).substring(spareBits(protocol)), 2)
                : Long.parseLong(check, 2) >>> spareBits(protocol);
    }

    boolean isValid() {
        return crc() == carried();
    }

    ProtocolFrame withCheckSwapped() {
        return new ProtocolFrame(protocol, data, swapped(check));
    }

    /** Returns the same bytes in the opposite order. */
    private static String swapped(String bits) {
        return IntStream.iterate(bits.length(), end -> end > 0, end -> end - Byte.SIZE)
                .mapToObj(end -> bits.substring(end - Byte.SIZE, end))
                .collect(Collectors.joining());
    }
}
