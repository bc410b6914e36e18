@NullMarked
package org.lagoon.dsl.internal.printing;

import org.jspecify.annotations.NullMarked;
