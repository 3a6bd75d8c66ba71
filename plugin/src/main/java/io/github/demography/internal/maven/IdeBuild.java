package io.github.demography.internal.maven;

import io.github.demography.internal.input.FolderInputs;
import io.github.demography.internal.input.Inputs;
import io.github.demography.internal.problem.Problem;
import io.github.demography.internal.problem.Severity;
import io.github.demography.internal.project.Outcome;
import io.github.demography.internal.project.Project;
import io.github.demography.internal.report.RunSettings;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.codehaus.plexus.build.BuildContext;
import org.codehaus.plexus.util.Scanner;
import org.jspecify.annotations.Nullable;

/** What an IDE's incremental build needs: whether anything changed, and problems as markers at their lines. */
final class IdeBuild {
    private static final String MARKED = "demography.markedFiles";

    private static final String LISTED = "demography.listedFiles";

    private final BuildContext context;
    private final RunSettings settings;
    private final @Nullable File pom;

    IdeBuild(BuildContext context, RunSettings settings, @Nullable File pom) {
        this.context = context;
        this.settings = settings;
        this.pom = pom;
    }

    /** Maven's own context would only print each marker a second time. */
    static boolean isIde() {
        return System.getProperty("osgi.framework") != null || System.getProperty("eclipse.home.location") != null;
    }

    /** Goes by the names of the changed files and of those that the last build read, so an unrelated edit opens no file. */
    boolean isUpToDate() {
        if (!context.isIncremental()
                || !(context.getValue(MARKED) instanceof List<?> watched)
                || (pom != null && context.hasDelta(pom))) {
            return false;
        }
        File root = settings.project().toFile();
        return listing().equals(context.getValue(LISTED))
                && Stream.of(context.newScanner(root), context.newDeleteScanner(root))
                        .flatMap(IdeBuild::changedFiles)
                        .noneMatch(watched::contains);
    }

    /** The files that could be models or templates. A change of this list means that one is new or gone. */
    private List<String> listing() {
        Inputs inputs = new FolderInputs(
                settings.project(),
                path -> path.equals(settings.output())
                        || path.equals(settings.project().resolve("target")));
        return Stream.concat(
                        inputs.list(settings.scope().models()).stream().filter(Project::isCandidate),
                        inputs.list(settings.templates()).stream())
                .toList();
    }

    private static Stream<String> changedFiles(Scanner scanner) {
        scanner.scan();
        return Stream.of(scanner.getIncludedFiles()).map(path -> path.replace(File.separatorChar, '/'));
    }

    /** VS Code shows only the markers on pom.xml, so each problem is put there too, with its place in its text. */
    void show(List<Outcome> outcomes, List<String> watched) {
        List<?> earlier = context.getValue(MARKED) instanceof List<?> list ? list : List.of();
        Stream.concat(earlier.stream().map(String::valueOf), watched.stream())
                .distinct()
                .forEach(path ->
                        context.removeMessages(settings.project().resolve(path).toFile()));
        if (pom != null) {
            context.removeMessages(pom);
        }
        for (Problem problem : outcomes.stream()
                .flatMap(outcome -> outcome.problems().stream())
                .filter(one -> one.severity() != Severity.NOTE)
                .toList()) {
            int severity = problem.isError() ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING;
            File file = settings.project().resolve(problem.position().file()).toFile();
            if (file.isFile()) {
                context.addMessage(
                        file,
                        problem.position().line(),
                        problem.position().column(),
                        problem.message(),
                        severity,
                        null);
            }
            if (pom != null) {
                context.addMessage(pom, 1, 1, problem.describe(), severity, null);
            }
        }
        context.setValue(MARKED, new ArrayList<>(watched));
        context.setValue(LISTED, listing());
        context.refresh(settings.output().toFile());
    }
}
