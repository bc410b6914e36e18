/** Verdicts on the long run. */
@NullMarked
package org.lagoon.analysis.internal.check;

import org.jspecify.annotations.NullMarked;
