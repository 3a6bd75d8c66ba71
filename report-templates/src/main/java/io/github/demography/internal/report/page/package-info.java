/** Pages as plain descriptions, and their rendering through FreeMarker. Internal. */
@NullMarked
package io.github.demography.internal.report.page;

import org.jspecify.annotations.NullMarked;
