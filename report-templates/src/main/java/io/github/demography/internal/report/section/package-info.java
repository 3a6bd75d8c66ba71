/** The sections of a model's page: one class for each analysis. Internal. */
@NullMarked
package io.github.demography.internal.report.section;

import org.jspecify.annotations.NullMarked;
