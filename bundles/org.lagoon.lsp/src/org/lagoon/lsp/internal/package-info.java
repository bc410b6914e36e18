@NullMarked
package org.lagoon.lsp.internal;

import org.jspecify.annotations.NullMarked;
