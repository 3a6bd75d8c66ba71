/** Plain immutable values that every layer shares. Internal. */
@NullMarked
package io.github.demography.internal.value;

import org.jspecify.annotations.NullMarked;
