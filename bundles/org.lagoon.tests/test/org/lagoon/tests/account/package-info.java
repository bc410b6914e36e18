/** How verdicts are worded, rounded and reported. */
@NullMarked
package org.lagoon.tests.account;

import org.jspecify.annotations.NullMarked;
