package io.github.demography.internal.table;

import io.github.demography.internal.problem.Position;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One row of a table. Columns count from 0 here.
 *
 * @param storage how each cell is stored; empty if all are text
 */
public record Row(String file, int line, List<String> texts, List<Cell.Storage> storage) {
    private static final Pattern SUMMARY = Pattern.compile(
            "(?iu)(grand |sub)?(totals?|totale|sums?|summe|somme|suma|gesamt|means?|average|all ages|Σ|∑)\\s*[:=]?");

    public int width() {
        return texts.size();
    }

    public String text(int column) {
        return column < texts.size() ? texts.get(column) : "";
    }

    public Cell cell(int column) {
        return new Cell(
                text(column),
                new Position(file, line, column + 1),
                column < storage.size() ? storage.get(column) : Cell.Storage.TEXT);
    }

    public List<Cell> cells() {
        return IntStream.range(0, width()).mapToObj(this::cell).toList();
    }

    public Position position() {
        return new Position(file, line, 1);
    }

    public int filled() {
        int count = 0;
        for (String text : texts) {
            count += text.isEmpty() ? 0 : 1;
        }
        return count;
    }

    /** Whether the row starts with a word such as "Total". */
    public boolean isSummary() {
        for (String text : texts) {
            if (!text.isEmpty()) {
                return text.length() < 16
                        && Character.isLetter(text.charAt(0))
                        && SUMMARY.matcher(text).matches();
            }
        }
        return false;
    }

    /** Cell text without the spaces and invisible marks around it. */
    static String clean(String text) {
        if (text.isEmpty() || (isPrintable(text.charAt(0)) && isPrintable(text.charAt(text.length() - 1)))) {
            return text;
        }
        return text.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace("\uFEFF", "")
                .replace("\u200B", "")
                .replace("\u001A", "")
                .strip();
    }

    private static boolean isPrintable(char c) {
        return c > ' ' && c < 127;
    }
}
