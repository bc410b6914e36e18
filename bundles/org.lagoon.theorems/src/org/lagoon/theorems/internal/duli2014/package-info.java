/**
 * Du and Li (2014): a Beddington-DeAngelis response. Theorem 9 is false, and the others rest on it.
 */
@NullMarked
package org.lagoon.theorems.internal.duli2014;

import org.jspecify.annotations.NullMarked;
