/** What theorem plug-ins build on. Released types and methods here keep working. */
@NullMarked
package org.lagoon.proof;

import org.jspecify.annotations.NullMarked;
