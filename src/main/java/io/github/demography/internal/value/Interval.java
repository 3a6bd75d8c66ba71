package io.github.demography.internal.value;

/** The ends of a confidence interval. */
public record Interval(double lower, double upper) {
    public boolean contains(double value) {
        return lower <= value && value <= upper;
    }
}
