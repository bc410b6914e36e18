/** What a system does near a solution: derivatives, Lyapunov exponents and periodic orbits. */
@NullMarked
package org.lagoon.simulator.internal.dynamics;

import org.jspecify.annotations.NullMarked;
