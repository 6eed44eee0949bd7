package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class OwnPartsTest {
    /** Returns the number that ends each line that a program prints. */
    private static List<Double> rates(Executable program) throws Throwable {
        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed));
        try {
            program.execute();
        } finally {
            System.setOut(console);
        }
        return printed.toString()
                .lines()
                .map(line -> Double.valueOf(line.replaceFirst(".* ", "")))
                .toList();
    }

    /** Some 2000 miscorrections put 15% six deviations away. */
    @Test
    void aDecoderOfOnesOwnHasTheExactRate() throws Throwable {
        assertEquals(8.743e-4, rates(() -> MyHamming.main(new String[0])).get(1), 1.3e-4);
    }

    /** The soft decoder is sure of each stuck bit, which costs it errors. */
    @Test
    void aFaultOfOnesOwnReachesBothDecoders() throws Throwable {
        List<Double> rates = rates(() -> StuckLine.main(new String[0]));
        assertEquals(4, rates.size());
        assertTrue(rates.get(2) > rates.get(3), rates.toString());
    }
}
