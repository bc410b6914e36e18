/** The commands of {@code lagoon}. */
@NullMarked
package org.lagoon.cli.internal;

import org.jspecify.annotations.NullMarked;
