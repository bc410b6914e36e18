/** What generated step functions call. */
@NullMarked
package org.lagoon.simulator.internal.runtime;

import org.jspecify.annotations.NullMarked;
