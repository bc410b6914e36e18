/** Runs of a difference system. */
@NullMarked
package org.lagoon.simulator.internal;

import org.jspecify.annotations.NullMarked;
