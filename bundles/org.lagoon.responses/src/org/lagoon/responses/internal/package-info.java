/** The built-in responses that no formula states. They use only what any plug-in can. */
@NullMarked
package org.lagoon.responses.internal;

import org.jspecify.annotations.NullMarked;
