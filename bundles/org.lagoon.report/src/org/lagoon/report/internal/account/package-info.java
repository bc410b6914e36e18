/** The verdicts in words, worked out once for the terminal, the workbench and the reports. */
@NullMarked
package org.lagoon.report.internal.account;

import org.jspecify.annotations.NullMarked;
