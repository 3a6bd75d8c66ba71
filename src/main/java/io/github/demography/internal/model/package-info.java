/** Model files and their tables to checked, immutable definitions. Internal. */
@NullMarked
package io.github.demography.internal.model;

import org.jspecify.annotations.NullMarked;
