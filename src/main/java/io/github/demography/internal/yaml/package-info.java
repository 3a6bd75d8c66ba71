/** Model files as trees that know their lines, and the one definition of their keys. Internal. */
@NullMarked
package io.github.demography.internal.yaml;

import org.jspecify.annotations.NullMarked;
