/** The checks of a parsed model that need no values. */
@NullMarked
package org.lagoon.dsl.internal.validation;

import org.jspecify.annotations.NullMarked;
