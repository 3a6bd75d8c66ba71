/** Where the bytes of a project come from: a folder, a git revision or an archive. Internal. */
@NullMarked
package io.github.demography.internal.input;

import org.jspecify.annotations.NullMarked;
