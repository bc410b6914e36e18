/**
 * Keeps the digits of differences such as {@code 1 - 1/(1 + P)} when a species is rare: by
 * rearranging them before they are compiled, and by more precision where that is not enough.
 */
@NullMarked
package org.lagoon.simulator.internal.cancellation;

import org.jspecify.annotations.NullMarked;
