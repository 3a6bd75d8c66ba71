package io.github.demography.internal.report;

import io.github.demography.internal.project.Scope;
import java.nio.file.Path;

/**
 * The settings of one run.
 *
 * @param templates the folder of the user's templates, relative to the project
 * @param timestamp {@code project.build.outputTimestamp} in ISO form, or empty
 * @param threads 0 for as many as there are processors
 */
public record RunSettings(Path project, Path output, Scope scope, String templates, String timestamp, int threads) {}
