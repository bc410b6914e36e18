/** A model with its plots and proofs, as one HTML page or one LaTeX file. */
@NullMarked
package org.lagoon.report.internal.report;

import org.jspecify.annotations.NullMarked;
