/** What is wrong with a model, where, and how to mend it. */
@NullMarked
package org.lagoon.core.internal.diagnostic;

import org.jspecify.annotations.NullMarked;
