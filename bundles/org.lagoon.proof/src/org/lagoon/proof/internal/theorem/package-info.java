/** Holds one theorem against one model: the other side of what theorem plug-ins see. */
@NullMarked
package org.lagoon.proof.internal.theorem;

import org.jspecify.annotations.NullMarked;
