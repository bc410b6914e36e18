/** Short generated loops over many points, with vectors or without, that give the same bits. */
@NullMarked
package org.lagoon.simulator.internal.kernel;

import org.jspecify.annotations.NullMarked;
