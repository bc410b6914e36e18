/** Runs a model at many points of a grid, and measures each run. */
@NullMarked
package org.lagoon.simulator.internal.sweep;

import org.jspecify.annotations.NullMarked;
