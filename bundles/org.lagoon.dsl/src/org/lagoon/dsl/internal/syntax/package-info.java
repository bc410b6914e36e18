/** Tokens, statements, and plain words for what the parser rejects. */
@NullMarked
package org.lagoon.dsl.internal.syntax;

import org.jspecify.annotations.NullMarked;
