/** The views of the analyses that plug-ins contribute. */
@NullMarked
package org.lagoon.ui.internal.analysis;

import org.jspecify.annotations.NullMarked;
