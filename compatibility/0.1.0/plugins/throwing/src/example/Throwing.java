package example;

import org.lagoon.proof.Checklist;
import org.lagoon.proof.Model;
import org.lagoon.proof.Theorem;

/** Makes {@code check --json} print its field {@code problems}. */
public final class Throwing implements Theorem {
  @Override
  public void check(Model model, Checklist list) {
    throw new IllegalStateException("on purpose");
  }
}
