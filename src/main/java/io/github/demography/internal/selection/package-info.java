/** Hamilton's gradients of selection, and their extensions. Internal. */
@NullMarked
package io.github.demography.internal.selection;

import org.jspecify.annotations.NullMarked;
