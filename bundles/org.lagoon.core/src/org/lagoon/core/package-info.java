/** What plug-ins build on. Released types and methods here keep working. */
@NullMarked
package org.lagoon.core;

import org.jspecify.annotations.NullMarked;
