package io.github.demography.internal.archive;

import io.github.demography.internal.input.ProjectPaths;
import io.github.demography.internal.json.JsonName;
import io.github.demography.internal.json.JsonWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The RO-Crate 1.1 description of an archive's payload, as JSON-LD. */
final class RoCrate {
    private static final Map<String, String> FORMATS = Map.of(
            "html",
            "text/html",
            "json",
            "application/json",
            "csv",
            "text/csv",
            "svg",
            "image/svg+xml",
            "xml",
            "application/xml",
            "txt",
            "text/plain",
            "yaml",
            "application/yaml",
            "yml",
            "application/yaml",
            "tsv",
            "text/tab-separated-values",
            "xlsx",
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private record Crate(
            @JsonName("@context") String context,
            @JsonName("@graph") List<Record> graph) {}

    private record Link(@JsonName("@id") String id) {}

    private record Descriptor(
            @JsonName("@id") String id, @JsonName("@type") String type, Link conformsTo, Link about) {}

    private record Dataset(
            @JsonName("@id") String id,
            @JsonName("@type") String type,
            String name,
            String description,
            String datePublished,
            String license,
            Link mentions,
            List<Link> hasPart) {}

    private record DataFile(
            @JsonName("@id") String id,
            @JsonName("@type") String type,
            String name,
            @Nullable String encodingFormat) {}

    private record Software(
            @JsonName("@id") String id, @JsonName("@type") String type, String name, String version) {}

    private record Action(
            @JsonName("@id") String id,
            @JsonName("@type") String type,
            String name,
            Link instrument,
            List<Link> object,
            List<Link> result) {}

    private RoCrate() {}

    static String describe(String title, ArchiveSettings settings, List<String> files) {
        Function<String, List<Link>> under = folder -> files.stream()
                .filter(path -> path.startsWith(folder))
                .map(path -> new Link(ProjectPaths.asUrl(path)))
                .toList();
        // The specification demands a date, and the clock is never read.
        boolean dated = !settings.timestamp().isEmpty();
        List<Record> graph = new ArrayList<>(List.of(
                new Descriptor(
                        "ro-crate-metadata.json",
                        "CreativeWork",
                        new Link("https://w3id.org/ro/crate/1.1"),
                        new Link("./")),
                new Dataset(
                        "./",
                        "Dataset",
                        title,
                        "Inputs, results and report of a demographic analysis."
                                + (dated ? "" : " No date was set; datePublished is a placeholder."),
                        dated ? settings.timestamp().substring(0, 10) : "1980-02-01",
                        "The data keep the terms set by their owners; see the citation of each model.",
                        new Link("#analysis"),
                        under.apply("")),
                new Software("#plugin", "SoftwareApplication", "demography-maven-plugin", settings.pluginVersion()),
                new Action(
                        "#analysis",
                        "CreateAction",
                        "demography:archive",
                        new Link("#plugin"),
                        under.apply("inputs/"),
                        under.apply("report/"))));
        files.forEach(path -> graph.add(new DataFile(
                ProjectPaths.asUrl(path),
                "File",
                ProjectPaths.nameOf(path),
                FORMATS.get(ProjectPaths.extensionOf(path)))));
        return JsonWriter.text(new Crate("https://w3id.org/ro/crate/1.1/context", graph));
    }
}
