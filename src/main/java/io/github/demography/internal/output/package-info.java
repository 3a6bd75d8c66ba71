/** The files that programs read: results, diagnostics and CSV, and the folder that holds them. Internal. */
@NullMarked
package io.github.demography.internal.output;

import org.jspecify.annotations.NullMarked;
