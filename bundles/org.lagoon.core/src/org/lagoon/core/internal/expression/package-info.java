/** The expression tree, and what can be worked out about it. */
@NullMarked
package org.lagoon.core.internal.expression;

import org.jspecify.annotations.NullMarked;
