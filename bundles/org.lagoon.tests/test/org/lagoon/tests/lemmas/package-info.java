/** The prover's verdicts on models whose long run is known. */
@NullMarked
package org.lagoon.tests.lemmas;

import org.jspecify.annotations.NullMarked;
