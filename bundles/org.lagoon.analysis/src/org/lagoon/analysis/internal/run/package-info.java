/** Runs: streamed row by row, or kept whole. */
@NullMarked
package org.lagoon.analysis.internal.run;

import org.jspecify.annotations.NullMarked;
