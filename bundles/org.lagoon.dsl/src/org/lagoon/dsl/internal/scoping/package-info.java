/** Which names can be seen where. */
@NullMarked
package org.lagoon.dsl.internal.scoping;

import org.jspecify.annotations.NullMarked;
