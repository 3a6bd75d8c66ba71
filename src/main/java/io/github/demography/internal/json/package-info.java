/** Records to JSON and back, by the names of their components. Internal. */
@NullMarked
package io.github.demography.internal.json;

import org.jspecify.annotations.NullMarked;
