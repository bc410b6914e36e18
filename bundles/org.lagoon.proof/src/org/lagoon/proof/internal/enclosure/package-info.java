/** Encloses formulas over boxes of states and times, and sequences over the integers. */
@NullMarked
package org.lagoon.proof.internal.enclosure;

import org.jspecify.annotations.NullMarked;
