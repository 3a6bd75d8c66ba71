package io.github.demography.internal.table;

import io.github.demography.internal.problem.Phrases;
import io.github.demography.internal.problem.Position;
import java.util.Locale;
import java.util.Set;

/** The text of a cell, stripped. A workbook's numbers are marked, since they need no guess at their decimal mark. */
public record Cell(String text, Position position, Storage storage) {
    private static final Set<String> MISSING =
            Set.of("na", "n/a", "nan", "null", "#n/a", ".", "?", "nd", "n.a.", "<na>");

    /** A workbook counts days from 1900, or in old files from 1904. */
    public enum Storage {
        TEXT,
        NUMBER,
        NUMBER_1904
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    public boolean isDash() {
        return text.length() == 1 && "-–—−".contains(text);
    }

    /** Whether the cell says that its value is not known. */
    public boolean isUnknown() {
        return text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    public boolean isEmpty() {
        return isBlank() || isDash() || isUnknown();
    }

    public boolean isNumber() {
        return storage != Storage.TEXT || NumberText.isNumber(text);
    }

    public String quoted() {
        return Phrases.quote(text);
    }
}
