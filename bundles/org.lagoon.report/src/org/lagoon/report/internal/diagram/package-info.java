/** What a sweep's picture shows: diagrams, curves and maps, without regard to what draws them. */
@NullMarked
package org.lagoon.report.internal.diagram;

import org.jspecify.annotations.NullMarked;
