package org.lagoon.core.internal.response;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A predator and its prey, joined by one response. */
public final class SampleModel {
  private static final Set<String> PREDATORS = Set.of("y", "predator", "predators");

  private final Set<String> taken = new HashSet<>();

  private SampleModel() {}

  /**
   * The first argument gets the prey, one called y or predators gets the predators, and the others
   * become parameters. Those are 1, unless they have a value here.
   */
  public static String of(String response, List<String> arguments, Map<String, String> values) {
    return new SampleModel().write(response, arguments, values);
  }

  private String write(String response, List<String> arguments, Map<String, String> values) {
    taken.add(response);
    taken.add("exp");
    String time = fresh("n");
    String prey = fresh("x");
    String predators = fresh("y");
    String now = "(" + time + ")";
    var given = new ArrayList<>(List.of(prey + now));
    var own = new StringBuilder();
    for (String argument : arguments.subList(1, arguments.size())) {
      if (PREDATORS.contains(argument)) {
        given.add(predators + now);
      } else {
        given.add(fresh(argument));
        own.append("param ")
            .append(given.getLast())
            .append(" = ")
            .append(values.getOrDefault(argument, "1"))
            .append('\n');
      }
    }
    return """
        // Prey %2$s and predators %3$s, with the response %1$s.

        %5$sparam %7$s = 1 in 0..3, %8$s = 0.2 in 0..1

        // What one predator eats in one step.
        let %9$s = %1$s(%6$s)

        // A few prey come in from outside, so that no response can take them all.
        %2$s(%4$s+1) = %2$s(%4$s) * exp(%7$s*(1 - %2$s(%4$s)) - %9$s*%3$s(%4$s)/%2$s(%4$s)) + 0.01
        %3$s(%4$s+1) = %3$s(%4$s) * exp(%9$s - %8$s - 0.1*%3$s(%4$s))

        init %2$s = 0.8, %3$s = 0.2
        """
        .formatted(
            response,
            prey,
            predators,
            time,
            own,
            String.join(", ", given),
            fresh("growth"),
            fresh("death"),
            fresh("eaten"));
  }

  private String fresh(String wanted) {
    String name = wanted;
    for (int i = 2; !taken.add(name); i++) {
      name = wanted + i;
    }
    return name;
  }
}
