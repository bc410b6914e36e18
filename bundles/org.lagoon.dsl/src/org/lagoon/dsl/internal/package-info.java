/** From the text of a model to its difference system. */
@NullMarked
package org.lagoon.dsl.internal;

import org.jspecify.annotations.NullMarked;
