/** Sweeps: what is measured or proved at each point of a grid. */
@NullMarked
package org.lagoon.analysis.internal.sweep;

import org.jspecify.annotations.NullMarked;
