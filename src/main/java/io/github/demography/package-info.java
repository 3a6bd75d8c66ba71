/** The public Java API: {@link io.github.demography.Demography}, {@link io.github.demography.ModelResult} and {@link io.github.demography.Diagnostic}. All else is internal. */
@NullMarked
package io.github.demography;

import org.jspecify.annotations.NullMarked;
