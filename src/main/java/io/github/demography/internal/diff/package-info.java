/** What changed between two states of a project, and why growth moved. Internal. */
@NullMarked
package io.github.demography.internal.diff;

import org.jspecify.annotations.NullMarked;
