/** Reading and writing users' files. */
@NullMarked
package org.lagoon.core.internal.file;

import org.jspecify.annotations.NullMarked;
