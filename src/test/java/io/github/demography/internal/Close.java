package io.github.demography.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.demography.internal.value.Vector;
import java.util.function.DoubleUnaryOperator;

/** Assertions on vectors and derivatives. */
public final class Close {
    private Close() {}

    public static void assertVector(Vector actual, double... expected) {
        assertArrayEquals(expected, actual.toArray(), 1e-10);
    }

    public static void assertRelative(double expected, double actual, double tolerance) {
        assertEquals(expected, actual, tolerance * Math.abs(expected) + 1e-300);
    }

    /** Against a two-point central difference, which shares no code with the product. */
    public static void assertSlope(DoubleUnaryOperator function, double at, double actual) {
        double h = 1e-6;
        double expected = (function.applyAsDouble(at + h) - function.applyAsDouble(at - h)) / (2 * h);
        assertEquals(expected, actual, 1e-5 * Math.abs(expected) + 1e-8);
    }
}
