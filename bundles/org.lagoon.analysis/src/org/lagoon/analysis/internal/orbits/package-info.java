/** The search for equilibria and cycles. */
@NullMarked
package org.lagoon.analysis.internal.orbits;

import org.jspecify.annotations.NullMarked;
