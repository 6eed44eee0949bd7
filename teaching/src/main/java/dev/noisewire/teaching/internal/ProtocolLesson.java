package dev.noisewire.teaching.internal;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.Crc;
import dev.noisewire.core.internal.crc.CrcName;
import dev.noisewire.core.internal.crc.Protocol;
import dev.noisewire.teaching.internal.CrcLesson.Question;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A worked example of a protocol's own CRC: a frame as it is sent, as it is received, or both. */
public record ProtocolLesson(
        Crc crc,
        Notation.Numbering numbering,
        @Nullable ProtocolFrame sent,
        @Nullable ProtocolFrame received) {

    /** Appends the CRC. Unless {@code flips} is null, the frame is also received, with those positions flipped as it is written. */
    public static ProtocolLesson encode(Question question, Protocol protocol, @Nullable List<Integer> flips) {
        ProtocolFrame sent = ProtocolFrame.of(protocol, question.bits().bits());
        if (flips == null) {
            return new ProtocolLesson(question.crc(), question.numbering(), sent, null);
        }
        for (int position : flips) {
            if (flipped(sent, question.numbering(), List.of(position)).isValid()) {
                throw new ConfigException("cannot flip position " + position
                        + ": it is a spare bit of the last byte, and no part of the CRC");
            }
        }
        return new ProtocolLesson(
                question.crc(), question.numbering(), sent, flipped(sent, question.numbering(), flips));
    }

    private static ProtocolFrame flipped(ProtocolFrame frame, Notation.Numbering numbering, List<Integer> flips) {
        return ProtocolFrame.split(frame.protocol(), CrcLesson.flipped(frame.bits(), numbering, flips));
    }

    public static ProtocolLesson decode(Question question, Protocol protocol) {
        String bits = question.bits().bits();
        int least = ProtocolFrame.checkBytes(protocol) + 1;
        if (bits.length() < least * Byte.SIZE) {
            throw new ConfigException("a received frame is its data and then its CRC, so under " + protocol.name()
                    + " it has at least " + least + " bytes, but this has " + bits.length() / Byte.SIZE);
        }
        return new ProtocolLesson(question.crc(), question.numbering(), null, ProtocolFrame.split(protocol, bits));
    }

    /** Returns the received frame if there is one, or else the one that was sent. */
    public ProtocolFrame last() {
        return received != null ? received : requireNonNull(sent);
    }

    /** Returns the equivalent plain division, which catches the same flips. */
    public CrcLesson plain() {
        Division sender = null;
        if (sent != null) {
            Division whole = sent.checking();
            String data = whole.dividend().substring(0, sent.data().length());
            sender = Division.of(data + "0".repeat(crc.width()), whole.divisor());
        }
        return new CrcLesson(crc, numbering, sender, received == null ? null : received.checking());
    }

    /** Returns positions whose flips slip through: a data bit, and the check bits that depend on it. */
    public List<Integer> blindSpot() {
        ProtocolFrame frame = requireNonNull(sent);
        String data = BitString.flipped(frame.data(), List.of(frame.data().length() - 1));
        String other = ProtocolFrame.of(frame.protocol(), data).bits();
        return CrcLesson.positionsOf(BitString.difference(frame.bits(), other), numbering);
    }

    /** Returns a hint if a frame that the user gave fails only because its check bytes are laid out differently. */
    public Optional<String> nearMiss() {
        ProtocolFrame frame = last();
        if (sent != null || frame.isValid()) {
            return Optional.empty();
        }
        if (frame.withCheckSwapped().isValid()) {
            return Optional.of("The frame would be valid with its check bytes swapped, so its sender probably puts"
                    + " them in the opposite order.");
        }
        return Optional.of("The frame would be valid with the spare bits before its CRC, and the high byte first,"
                        + " so its sender probably lays it out that way.")
                .filter(any -> Long.parseLong(frame.check(), 2) == frame.crc());
    }

    public String hex(long value) {
        return CrcName.hex(value, crc.width());
    }

    /** Has the keys of a {@link CrcLesson}, with the data and the codewords as they are written. */
    public Map<String, Object> json() {
        ProtocolFrame frame = last();
        Map<String, Object> json = plain().json();
        json.put("data", frame.data());
        json.put("codeword", frame.bits());
        json.put("crc", hex(frame.crc()));
        json.put("frame", BitString.toBytes(frame.bits()));
        if (received == null) {
            Division division = frame.division(frame.dataBytes());
            json.put("quotient", division.shortQuotient());
            json.put("remainder", division.remainder());
        } else {
            json.put("received", frame.bits());
            json.put("received_crc", hex(frame.carried()));
        }
        if (sent != null && received != null) {
            json.put("sent_data", sent.data());
            json.put("sent_remainder", sent.division(sent.dataBytes()).remainder());
            json.put("sent_codeword", sent.bits());
            json.put("sent_crc", hex(sent.crc()));
        }
        String note = "The input was read as bytes, and this follows "
                + frame.protocol().name() + ".";
        json.put("note", note + nearMiss().map(miss -> " " + miss).orElse(""));
        return json;
    }
}
