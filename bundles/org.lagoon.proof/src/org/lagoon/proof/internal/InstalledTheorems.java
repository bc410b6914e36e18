package org.lagoon.proof.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.lagoon.core.internal.plugin.Contribution;
import org.lagoon.core.internal.plugin.PluginFailure;
import org.lagoon.core.internal.plugin.PluginProblem;
import org.lagoon.core.internal.plugin.Plugins;
import org.lagoon.proof.Theorem;
import org.lagoon.proof.internal.theorem.InstalledTheorem;
import org.lagoon.proof.internal.verdict.Claim;

/** The theorems that plug-ins contribute. One that is at fault is left out, with a problem. */
public record InstalledTheorems(List<InstalledTheorem> all, List<PluginProblem> problems) {
  public static final String POINT = "org.lagoon.proof.theorems";

  /** This runs the plug-ins' code. */
  public static InstalledTheorems of(Plugins plugins) {
    var byId = new LinkedHashMap<String, InstalledTheorem>();
    var problems = new ArrayList<PluginProblem>();
    for (Contribution contribution : plugins.contributions(POINT)) {
      try {
        String id = id(contribution);
        InstalledTheorem earlier = byId.get(id);
        if (earlier != null) {
          throw contribution.failure("the theorem id " + id + " is taken by " + earlier.plugin());
        }
        byId.put(
            id,
            new InstalledTheorem(
                id,
                contribution.attribute("title").orElse(id),
                contribution.attribute("citation").orElse(""),
                contribution.attribute("flaw"),
                contribution.plugin(),
                contribution.create("class", Theorem.class)));
      } catch (PluginFailure failure) {
        problems.add(failure.problem());
      }
    }
    return new InstalledTheorems(List.copyOf(byId.values()), List.copyOf(problems));
  }

  private static String id(Contribution contribution) {
    if (!contribution.element().equals("theorem")) {
      throw contribution.failure(
          "<" + contribution.element() + "> is no element of " + POINT + "; use <theorem>");
    }
    String id =
        contribution
            .attribute("id")
            .orElseThrow(() -> contribution.failure("a <theorem> lacks the attribute id"));
    if (id.equals(Claim.PROVER)) {
      throw contribution.failure("the theorem id " + id + " is taken by Lagoon");
    }
    return id;
  }
}
