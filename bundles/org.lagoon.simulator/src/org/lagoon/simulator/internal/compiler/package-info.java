/** Compiles generated source in memory. */
@NullMarked
package org.lagoon.simulator.internal.compiler;

import org.jspecify.annotations.NullMarked;
