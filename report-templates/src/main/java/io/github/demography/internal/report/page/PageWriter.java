package io.github.demography.internal.report.page;

import static java.util.Objects.requireNonNull;

import freemarker.core.HTMLOutputFormat;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import io.github.demography.internal.output.Destination;
import io.github.demography.internal.report.figure.LifeCycleDiagram;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a page as one self-contained file, with its figures and tables beside it as files of their own. */
public record PageWriter(Templates templates) {
    private record FigureView(String caption, TemplateModel svg, String svgFile, String csv, boolean wide) {}

    private record SectionView(
            String id,
            String title,
            List<String> finding,
            List<FigureView> figures,
            List<TableView> tables,
            boolean sortable,
            String method,
            TemplateModel rows) {}

    private record PageView(
            String title,
            String description,
            String citation,
            String home,
            List<String> answer,
            List<Page.KeyFigure> keyFigures,
            List<Page.Notice> notices,
            List<SectionView> sections,
            String footer) {}

    /** Nothing is written unless the whole page can be made. */
    public void write(Page page, String fileName, Destination folder) {
        Map<String, String> drawn =
                page.sections().stream().flatMap(section -> section.figures().stream()).toList().parallelStream()
                        .collect(Collectors.toMap(
                                Section.Figure::name,
                                figure -> figure.drawing()
                                        .draw("f-" + figure.name())
                                        .markup(figure.caption())));
        String html = templates.render(
                "page.ftlh",
                new PageView(
                        page.title(),
                        page.description(),
                        page.citation(),
                        page.home(),
                        page.answer(),
                        page.keyFigures(),
                        page.notices(),
                        page.sections().stream()
                                .map(section -> viewOf(section, drawn))
                                .toList(),
                        page.footer()));
        folder.writeText(fileName, html);
        for (Section section : page.sections()) {
            for (Section.Figure figure : section.figures()) {
                folder.writeText("figures/" + figure.name() + ".svg", requireNonNull(drawn.get(figure.name())));
                folder.write(
                        "figures/" + figure.name() + ".csv", figure.drawing().data());
            }
            section.tables().stream()
                    .filter(table -> !table.name().isEmpty())
                    .forEach(table -> folder.write("tables/" + table.name() + ".csv", table.csv()));
        }
    }

    private static SectionView viewOf(Section section, Map<String, String> drawn) {
        boolean sortable = List.of("models", "groups").contains(section.id());
        return new SectionView(
                section.id(),
                section.title(),
                section.finding(),
                section.figures().stream()
                        .map(figure -> new FigureView(
                                figure.caption(),
                                markup(requireNonNull(drawn.get(figure.name()))),
                                "figures/" + figure.name() + ".svg",
                                "figures/" + figure.name() + ".csv",
                                figure.drawing() instanceof LifeCycleDiagram))
                        .toList(),
                section.tables().stream()
                        .map(table -> TableView.of(
                                table,
                                sortable,
                                !sortable
                                        && section.rows().isEmpty()
                                        && !section.id().equals("failed")))
                        .toList(),
                sortable,
                section.method(),
                markup(section.rows().replace("<", "\\u003c")));
    }

    private static TemplateModel markup(String safe) {
        try {
            return HTMLOutputFormat.INSTANCE.fromMarkup(safe);
        } catch (TemplateModelException e) {
            throw new IllegalStateException(e);
        }
    }
}
