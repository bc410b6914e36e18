/** A model with its plots and proofs, as one HTML page or one LaTeX file. */
@NullMarked
package org.lagoon.report.internal.writer;

import org.jspecify.annotations.NullMarked;
