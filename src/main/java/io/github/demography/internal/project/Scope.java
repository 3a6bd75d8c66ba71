package io.github.demography.internal.project;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which models a run covers.
 *
 * @param models the folder, relative to the project
 * @param includes glob patterns for ids or for paths under that folder; none means all
 */
public record Scope(String models, List<String> includes, List<String> excludes) {
    public boolean isPartial() {
        return !includes.isEmpty() || !excludes.isEmpty();
    }

    boolean covers(String id, String path) {
        Predicate<String> matches = glob -> Stream.of(id, path).anyMatch(text -> text.matches(regexOf(glob)));
        return (includes.isEmpty() || includes.stream().anyMatch(matches))
                && excludes.stream().noneMatch(matches);
    }

    /** Patterns are matched as text, so that they mean the same on every system. A folder's name covers all under it. */
    private static String regexOf(String glob) {
        return Pattern.compile("\\*\\*/|\\*\\*|\\*|\\?|[^*?]+")
                        .matcher(glob.strip().replace('\\', '/').replaceFirst("/$", ""))
                        .results()
                        .map(part -> switch (part.group()) {
                            case "**/" -> "(.*/)?";
                            case "**" -> ".*";
                            case "*" -> "[^/]*";
                            case "?" -> "[^/]";
                            default -> Pattern.quote(part.group());
                        })
                        .collect(Collectors.joining())
                + "(/.*)?";
    }
}
