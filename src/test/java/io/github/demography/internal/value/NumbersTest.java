package io.github.demography.internal.value;

import static io.github.demography.internal.Close.assertVector;
import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({"0.9996, 0.9996", "0.99996, 0.99996", "1.00004, 1.00004", "1, 1.000", "0.9964, 0.996", "2.1733, 2.173"})
    void roundingNeverHidesTheSideOfOne(double value, String text) {
        assertEquals(text, Numbers.aroundOne(value));
    }

    @Test
    void textIsTheSameOnEveryJdk() {
        assertEquals("2.0E23", Numbers.exact(Double.parseDouble("2e23")));
        assertEquals("12346", Numbers.rounded(12_345.6, 3));
        assertEquals("1.2e-7", Numbers.rounded(1.23e-7, 2));
    }

    @Property(tries = 500, seed = "1")
    void exactTextReadsBackTheSame(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits) + 0.0;
        assertEquals(value, Double.parseDouble(Numbers.exact(value)));
    }

    @Test
    void quantilesInterpolate() {
        assertVector(Vector.of(4, 1, 3, 2).quantiles(0, 0.5, 0.75, 1), 1, 2.5, 3.25, 4);
    }
}
