/** From a difference system to the Java source of its step function. */
@NullMarked
package org.lagoon.simulator.internal.generator;

import org.jspecify.annotations.NullMarked;
