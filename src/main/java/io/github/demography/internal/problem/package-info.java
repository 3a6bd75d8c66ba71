/** What is wrong with the input, where, and what to do about it. Internal. */
@NullMarked
package io.github.demography.internal.problem;

import org.jspecify.annotations.NullMarked;
