/** Tables of numbers as CSV. */
@NullMarked
package org.lagoon.report.internal.csv;

import org.jspecify.annotations.NullMarked;
