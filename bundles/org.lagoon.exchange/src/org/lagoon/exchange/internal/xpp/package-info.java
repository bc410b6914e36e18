@NullMarked
package org.lagoon.exchange.internal.xpp;

import org.jspecify.annotations.NullMarked;
