/** Facts about the product as a whole. */
@NullMarked
package org.lagoon.core.internal;

import org.jspecify.annotations.NullMarked;
