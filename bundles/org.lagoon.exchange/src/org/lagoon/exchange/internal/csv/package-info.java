/** Tables of numbers as CSV. */
@NullMarked
package org.lagoon.exchange.internal.csv;

import org.jspecify.annotations.NullMarked;
