package org.lagoon.core.internal.data;

import org.lagoon.core.internal.diagnostic.Code;

/** A doubt about a column that was read all the same. */
public record DataWarning(Code code, String message, String hint) {}
