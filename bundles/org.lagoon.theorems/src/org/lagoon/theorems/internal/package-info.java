/** What the checkers of the five papers share. */
@NullMarked
package org.lagoon.theorems.internal;

import org.jspecify.annotations.NullMarked;
