package org.lagoon.proof.internal.theorem;

import java.util.Optional;
import org.lagoon.proof.Theorem;

/**
 * A theorem with what its extension says of it.
 *
 * @param title such as "Liu and Liu (2011), Theorem 2.3"
 * @param flaw why it cannot be relied on; such a theorem decides no verdict
 * @param plugin the name of the plug-in that contributes it
 */
public record InstalledTheorem(
    String id,
    String title,
    String citation,
    Optional<String> flaw,
    String plugin,
    Theorem theorem) {}
