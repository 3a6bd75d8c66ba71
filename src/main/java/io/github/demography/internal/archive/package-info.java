/** Archives as BagIt bags with RO-Crate metadata: writing, opening and verifying them. Internal. */
@NullMarked
package io.github.demography.internal.archive;

import org.jspecify.annotations.NullMarked;
