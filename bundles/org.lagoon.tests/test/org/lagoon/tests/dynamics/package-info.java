/** Derivatives, Lyapunov exponents and periodic orbits. */
@NullMarked
package org.lagoon.tests.dynamics;

import org.jspecify.annotations.NullMarked;
