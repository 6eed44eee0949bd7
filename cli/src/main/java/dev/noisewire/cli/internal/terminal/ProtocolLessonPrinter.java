package dev.noisewire.cli.internal.terminal;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.crc.CrcName;
import dev.noisewire.core.internal.crc.Protocol;
import dev.noisewire.teaching.internal.BitString;
import dev.noisewire.teaching.internal.CrcLesson;
import dev.noisewire.teaching.internal.ProtocolFrame;
import dev.noisewire.teaching.internal.ProtocolLesson;
import java.util.Locale;

/** Shows how a protocol gets from its bytes to their CRC. */
public final class ProtocolLessonPrinter {
    private static final int MOST_ROWS = 16;

    private final ProtocolLesson lesson;
    private final CrcLesson plain;
    private final Protocol protocol;
    private final Blackboard board;

    public ProtocolLessonPrinter(ProtocolLesson lesson, Blackboard board) {
        this.lesson = lesson;
        this.board = board;
        plain = lesson.plain();
        protocol = lesson.last().protocol();
    }

    public void print() {
        ProtocolFrame sent = lesson.sent();
        ProtocolFrame received = lesson.received();
        ProtocolFrame first = sent != null ? sent : lesson.last();
        String bytes = Text.count((sent != null ? first.data() : first.bits()).length() / Byte.SIZE, "byte");
        board.title((sent != null ? "The CRC of " : "Checking ") + bytes + " under " + protocol.name());
        board.step("Read the input as " + bytes);
        board.bytes("data", first.data());
        if (sent == null) {
            board.bytes("check", first.check());
        }
        computing(first);
        if (sent != null) {
            board.step("Append the CRC" + byteOrder());
            board.bytes("check", sent.check());
            board.bytes("frame", sent.bits());
        }
        if (sent != null && received != null) {
            board.step("Noise flips bits, counted from the " + Names.of(lesson.numbering()) + " as they are written");
            board.bytes("flips", BitString.difference(sent.bits(), received.bits()));
            board.bytes("received", received.bits());
        }
        if (received != null) {
            checking(received);
        }
        plain.outcome().ifPresent(outcome -> {
            board.step("Compare with what was sent: " + Names.of(outcome));
            CrcLessonPrinter.conclude(plain, lesson.blindSpot(), "a data bit and the check bits that it feeds", board);
        });
    }

    private void computing(ProtocolFrame frame) {
        if (protocol.reflectsInput()) {
            board.step("Reflect each byte");
            board.say("This protocol sends each byte's lowest bit first, and divides in that order.");
        } else {
            board.step("No reflection of the bytes");
            board.say("Each byte is divided from its highest bit.");
        }
        board.step("Start from the initial value " + lesson.hex(protocol.initial()));
        board.say("Append " + Text.count(protocol.width(), "zero") + " to the data, and XOR this value into the first "
                + Text.count(protocol.width(), "bit") + ".");
        board.step("Divide by the generator");
        board.say("The generator is " + plain.polynomial() + ".");
        long remainder = remainders(frame);
        board.step(protocol.reflectsOutput() ? "Reflect the remainder" : "No reflection of the remainder");
        value("remainder", remainder);
        if (protocol.reflectsOutput()) {
            value("reflected", CrcName.reversed(remainder, protocol.width()));
        }
        board.step("Apply the final XOR");
        value("final XOR", protocol.finalXor());
        value("CRC", frame.crc());
    }

    /** A long division of a whole frame would take pages, so this gives only its remainders, and returns the last. */
    private long remainders(ProtocolFrame frame) {
        int bytes = frame.dataBytes();
        int stride = (int) Bits.ceilDiv(bytes, MOST_ROWS);
        board.say("This is the remainder after " + (stride == 1 ? "each byte:" : "every " + stride + " bytes:"));
        board.gap();
        board.indented(" byte  hex  as read   remainder");
        long remainder = 0;
        for (int row = 1; row <= Bits.ceilDiv(bytes, stride); row++) {
            int done = Math.min(bytes, row * stride);
            int end = done * Byte.SIZE;
            remainder = Long.parseLong(frame.division(done).remainder(), 2);
            board.indented(String.format(
                    Locale.ROOT,
                    "%5d   %s  %s  %s",
                    done,
                    BitString.toBytes(frame.data().substring(end - Byte.SIZE, end)),
                    frame.input().substring(end - Byte.SIZE, end),
                    written(remainder)));
        }
        return remainder;
    }

    private void checking(ProtocolFrame frame) {
        board.step("Read the CRC that came with the frame" + byteOrder());
        value("received", frame.carried());
        value("computed", frame.crc());
        board.step("Verdict: " + plain.verdict());
        if (frame.carried() == frame.crc()) {
            board.say("The frame carries the CRC of its data.");
        } else {
            String cause = lesson.sent() != null
                    ? "A CRC does not say where it was damaged."
                    : "It was damaged, or its sender computes another CRC.";
            board.say("The frame does not carry the CRC of its data. "
                    + lesson.nearMiss().orElse(cause));
        }
    }

    private String byteOrder() {
        int spare = ProtocolFrame.spareBits(protocol);
        String first = protocol.reflectsInput() ? ", low byte first" : ", high byte first";
        String padding = ", with " + Text.count(spare, "spare bit") + " at the "
                + (protocol.reflectsInput() ? "top" : "bottom") + " of the last byte";
        return (protocol.width() > Byte.SIZE ? first : "") + (spare > 0 ? padding : "");
    }

    private void value(String name, long value) {
        board.bits(name, written(value));
    }

    private String written(long value) {
        return BitString.binary(value, protocol.width()) + "  " + lesson.hex(value);
    }
}
