/** Finds, reads and installs plug-ins, whatever they extend. */
@NullMarked
package org.lagoon.core.internal.plugin;

import org.jspecify.annotations.NullMarked;
