/** From the EMF model to a difference system. */
@NullMarked
package org.lagoon.dsl.internal.lowering;

import org.jspecify.annotations.NullMarked;
