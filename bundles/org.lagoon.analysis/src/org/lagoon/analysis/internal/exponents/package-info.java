/** Lyapunov exponents. */
@NullMarked
package org.lagoon.analysis.internal.exponents;

import org.jspecify.annotations.NullMarked;
