package io.github.demography.internal.report.page;

import io.github.demography.internal.problem.Problem;
import java.util.List;

/**
 * One HTML page. All text is plain, and is escaped by the templates.
 *
 * @param home the link to the index; empty on the index itself
 * @param answer the opening sentences
 */
public record Page(
        String title,
        String description,
        String citation,
        String home,
        List<String> answer,
        List<KeyFigure> keyFigures,
        List<Notice> notices,
        List<Section> sections,
        String footer) {
    /** A number at the top of a page, with its unit, its interval or why it is undefined. */
    public record KeyFigure(String label, String value, String note) {}

    /** A problem as the reader sees it. */
    public record Notice(String severity, String place, String message) {
        public static Notice of(Problem problem) {
            return new Notice(
                    problem.severity().label(),
                    problem.position().file() + ", line " + problem.position().line(),
                    problem.message());
        }
    }
}
