/** Finds a project's models and takes each from its file to its results. Internal. */
@NullMarked
package io.github.demography.internal.project;

import org.jspecify.annotations.NullMarked;
