/** The goals: parameters, wiring and the translation of errors. Internal. */
@NullMarked
package io.github.demography.internal.maven;

import org.jspecify.annotations.NullMarked;
