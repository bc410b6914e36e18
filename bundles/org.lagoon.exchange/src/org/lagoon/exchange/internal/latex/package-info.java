/** A system as typeset equations. */
@NullMarked
package org.lagoon.exchange.internal.latex;

import org.jspecify.annotations.NullMarked;
