@NullMarked
package org.lagoon.dsl.internal.xpp;

import org.jspecify.annotations.NullMarked;
