/** What is known about a model's long run, ready to be shown. */
@NullMarked
package org.lagoon.proof.internal.verdict;

import org.jspecify.annotations.NullMarked;
