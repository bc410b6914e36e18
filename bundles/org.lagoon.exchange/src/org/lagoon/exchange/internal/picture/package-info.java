/** Plots as picture files, drawn without a display. */
@NullMarked
package org.lagoon.exchange.internal.picture;

import org.jspecify.annotations.NullMarked;
