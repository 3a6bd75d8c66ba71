/** A run from a project to its folder of pages. Internal. */
@NullMarked
package io.github.demography.internal.report;

import org.jspecify.annotations.NullMarked;
