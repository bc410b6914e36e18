/**
 * Lagoon for Java programs: read a model, set its values, and analyse it.
 *
 * <pre>{@code
 * Model hares = Lagoon.open().read(Path.of("hares.lag")).with("r", 2.5);
 * Trajectory run = hares.run(RunRequest.steps(200), Monitor.NONE);
 * Verdicts verdicts = hares.check(CheckRequest.within(Duration.ofSeconds(10)), Monitor.NONE);
 * }</pre>
 *
 * <p>Each analysis of a {@link org.lagoon.analysis.Model} takes a request and a {@link
 * org.lagoon.analysis.Monitor}, and gives a result. Models, requests and results never change, and
 * may be shared between threads. Make requests with their static methods, since later releases may
 * add components. Those releases may also add methods to the interfaces that Lagoon implements.
 */
@NullMarked
package org.lagoon.analysis;

import org.jspecify.annotations.NullMarked;
