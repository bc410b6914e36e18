/** Difference systems, and the checks that need their parameters' values. */
@NullMarked
package org.lagoon.core.internal.system;

import org.jspecify.annotations.NullMarked;
