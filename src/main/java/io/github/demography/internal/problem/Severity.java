package io.github.demography.internal.problem;

import java.util.Locale;

/** An error stops its model; a warning means that a result may not be what the user intends. */
public enum Severity {
    ERROR,
    WARNING,
    NOTE;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
