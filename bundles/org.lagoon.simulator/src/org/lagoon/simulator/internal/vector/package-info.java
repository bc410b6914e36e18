/** The vector engine: a system as stages of kernels that step a block of points at once. */
@NullMarked
package org.lagoon.simulator.internal.vector;

import org.jspecify.annotations.NullMarked;
