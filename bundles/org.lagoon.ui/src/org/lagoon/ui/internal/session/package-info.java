/** An open model: its text, its settings, and the results that follow them. */
@NullMarked
package org.lagoon.ui.internal.session;

import org.jspecify.annotations.NullMarked;
