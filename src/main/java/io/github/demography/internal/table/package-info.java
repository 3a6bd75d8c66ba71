/** Bytes to cells that know their file and line. One reader serves every source. Internal. */
@NullMarked
package io.github.demography.internal.table;

import org.jspecify.annotations.NullMarked;
