/** Presents the result of a plug-in's analysis. */
@NullMarked
package org.lagoon.report.internal.result;

import org.jspecify.annotations.NullMarked;
