/** Models to and from the forms of other programs. */
@NullMarked
package org.lagoon.analysis.internal.export;

import org.jspecify.annotations.NullMarked;
