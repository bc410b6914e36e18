/** The analyses and measures that plug-ins contribute. */
@NullMarked
package org.lagoon.analysis.internal.plugin;

import org.jspecify.annotations.NullMarked;
