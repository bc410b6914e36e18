/** The verdicts in words, worked out once for the terminal, the workbench and the reports. */
@NullMarked
package org.lagoon.report.internal.document;

import org.jspecify.annotations.NullMarked;
