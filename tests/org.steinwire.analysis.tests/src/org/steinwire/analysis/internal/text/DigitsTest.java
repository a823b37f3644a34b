package org.steinwire.analysis.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @ParameterizedTest
    @CsvSource({"7, 7", "-0.0, 0", "1.5e7, 15000000", "12345678.25, 12345678.25", "1e-5, 0.00001"})
    void exactNumbersHaveNoExponent(double value, String text) {
        assertEquals(text, Digits.exact(value));
    }

    @Test
    void exactNumbersReadBackUnchanged() {
        Random random = new Random(6);
        for (int i = 0; i < 10_000; i++) {
            double value = Math.scalb(random.nextGaussian(), random.nextInt(200) - 100);

            assertEquals(value, Double.parseDouble(Digits.exact(value)));
        }
    }
}
