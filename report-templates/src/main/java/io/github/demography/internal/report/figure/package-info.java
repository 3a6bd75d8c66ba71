/** Figures as plain descriptions, and their drawing as SVG. Internal. */
@NullMarked
package io.github.demography.internal.report.figure;

import org.jspecify.annotations.NullMarked;
