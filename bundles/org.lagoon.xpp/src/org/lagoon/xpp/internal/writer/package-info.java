@NullMarked
package org.lagoon.xpp.internal.writer;

import org.jspecify.annotations.NullMarked;
