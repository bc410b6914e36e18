/** A system as typeset equations. */
@NullMarked
package org.lagoon.report.internal.latex;

import org.jspecify.annotations.NullMarked;
