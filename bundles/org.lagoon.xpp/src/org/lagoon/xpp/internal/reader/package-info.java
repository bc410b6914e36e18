@NullMarked
package org.lagoon.xpp.internal.reader;

import org.jspecify.annotations.NullMarked;
