package io.github.demography.internal.value;

/** A list of {@code size} numbers of which only the leading ones exist, the rest being undefined for one reason. */
public record PartialVector(Vector defined, int size, String reason) {}
