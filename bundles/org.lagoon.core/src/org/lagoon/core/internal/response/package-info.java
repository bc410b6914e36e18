/** Functional responses as plug-ins declare them, and the guard around those in Java. */
@NullMarked
package org.lagoon.core.internal.response;

import org.jspecify.annotations.NullMarked;
