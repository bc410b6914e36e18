/** What an editor needs of the language, without regard to the editor. */
@NullMarked
package org.lagoon.dsl.internal.editing;

import org.jspecify.annotations.NullMarked;
