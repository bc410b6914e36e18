/** Implements the public API, by handing each request to the package of its analysis. */
@NullMarked
package org.lagoon.analysis.internal;

import org.jspecify.annotations.NullMarked;
