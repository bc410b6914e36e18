/** A model as every analysis takes it, and the engines that they share. */
@NullMarked
package org.lagoon.analysis.internal.model;

import org.jspecify.annotations.NullMarked;
