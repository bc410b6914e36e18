@NullMarked
package org.lagoon.core.internal.data;

import org.jspecify.annotations.NullMarked;
