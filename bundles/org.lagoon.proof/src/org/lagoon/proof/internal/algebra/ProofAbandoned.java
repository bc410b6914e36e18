package org.lagoon.proof.internal.algebra;

/** Ends an argument that cannot be carried further. Nothing follows from it about the model. */
public class ProofAbandoned extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;

  public ProofAbandoned(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
