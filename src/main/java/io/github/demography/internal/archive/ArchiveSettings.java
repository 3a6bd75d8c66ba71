package io.github.demography.internal.archive;

import io.github.demography.internal.project.Scope;

/**
 * The settings with which an archive's results were made: its settings.json.
 *
 * @param templates the folder of the user's templates, or empty
 * @param timestamp {@code project.build.outputTimestamp} in ISO form, or empty
 */
public record ArchiveSettings(int format, String pluginVersion, Scope scope, String templates, String timestamp) {
    public static final int FORMAT = 1;
    static final String FILE = "data/settings.json";
    static final String INPUTS = "data/inputs/";
    static final String REPORT = "data/report/";
}
