/** Decides which analyses apply to a model, and gathers their results. Internal. */
@NullMarked
package io.github.demography.internal.analysis;

import org.jspecify.annotations.NullMarked;
