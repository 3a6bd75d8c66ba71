package io.github.demography.internal.problem;

/** A place in a file, whose path is relative to the project. Lines and columns count from 1; in a table the column is the cell's. */
public record Position(String file, int line, int column) {
    public static Position startOf(String file) {
        return new Position(file, 1, 1);
    }
}
