package io.github.demography.internal.value;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Roots of functions of one variable. */
public final class Roots {
    private Roots() {}

    /** The root of a function whose signs at the two ends differ, to about 13 digits, by Brent's method. */
    public static double between(DoubleUnaryOperator function, double low, double high) {
        return new BrentSolver(1e-14, 1e-300, 1e-15).solve(5000, function::applyAsDouble, low, high);
    }
}
