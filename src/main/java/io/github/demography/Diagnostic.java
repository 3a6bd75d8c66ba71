package io.github.demography;

/**
 * A problem with a model's input, as in diagnostics.json.
 *
 * @param severity {@code error}, {@code warning} or {@code note}
 * @param file relative to the project
 * @param line from 1
 * @param column from 1; in a table, the cell's
 */
public record Diagnostic(String severity, String code, String file, int line, int column, String message) {}
