/** Numbers, lists and formulas inside sentences. */
@NullMarked
package org.lagoon.report.internal.text;

import org.jspecify.annotations.NullMarked;
