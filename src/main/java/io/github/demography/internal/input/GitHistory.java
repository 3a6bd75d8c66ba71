package io.github.demography.internal.input;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The last commit that touched each file, and which files have changed since, from two calls of git. */
public final class GitHistory {
    /** A commit, and whether the files differ from it. The commit is empty if none of them was ever committed. */
    public record Revision(String commit, boolean changedSince) {}

    private final List<String> commits = new ArrayList<>();
    private final Map<String, Integer> lastTouched = new HashMap<>();
    private final Set<String> changed = new HashSet<>();
    private final Set<String> searched = new HashSet<>();
    private final Git git;
    private final String folder;
    private final boolean repository;

    /** Reads the history of a folder at once; a file outside it is looked up when asked for. */
    public GitHistory(Path project, String folder) {
        git = new Git(project);
        this.folder = folder;
        repository = git.isRepository();
        if (repository) {
            commits.addAll(requireNonNullElse(git.text("rev-list", "--topo-order", "HEAD", "--"), "")
                    .lines()
                    .toList());
            search(folder.isEmpty() ? "." : folder);
        }
    }

    private void search(String path) {
        Map<String, Integer> order = new HashMap<>();
        commits.forEach(commit -> order.put(commit, order.size()));
        Integer current = null;
        for (String field : requireNonNullElse(
                        git.text(
                                "log",
                                "--topo-order",
                                "-c",
                                "--format=%H",
                                "--name-only",
                                "--no-renames",
                                "--relative",
                                "-z",
                                "--",
                                path),
                        "")
                .split("\0", -1)) {
            String text = field.startsWith("\n") ? field.substring(1) : field;
            if (order.containsKey(text)) {
                current = order.get(text);
            } else if (current != null) {
                lastTouched.merge(text, current, Math::min);
            }
        }
        changed.addAll(List.of(requireNonNullElse(
                        git.text(
                                "diff",
                                "--no-ext-diff",
                                "--name-only",
                                "--no-renames",
                                "--relative",
                                "-z",
                                "HEAD",
                                "--",
                                path),
                        "")
                .split("\0", -1)));
    }

    /** Null outside a repository. */
    public synchronized @Nullable Revision of(List<String> files) {
        if (!repository) {
            return null;
        }
        files.stream()
                .filter(file -> !ProjectPaths.isUnder(file, folder) && searched.add(file))
                .forEach(this::search);
        return new Revision(
                files.stream()
                        .map(lastTouched::get)
                        .filter(Objects::nonNull)
                        .min(Integer::compare)
                        .map(commits::get)
                        .orElse(""),
                files.stream().anyMatch(file -> changed.contains(file) || !lastTouched.containsKey(file)));
    }
}
