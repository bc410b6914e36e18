/** A sweep as users ask for it: what is measured or proved at each point, and its CSV. */
@NullMarked
package org.lagoon.exchange.internal.sweep;

import org.jspecify.annotations.NullMarked;
