package org.lagoon.tests.theorem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One way of typing a system. */
record NotationVariant(Set<Change> changes, Random random) {
  enum Change {
    RENAME,
    SWAP,
    REORDER,
    EXPAND,
    FACTOR,
    RESPONSE,
    LET,
    SPLIT_EXPONENTIAL
  }

  static String plain(RandomSystem system) {
    return new NotationVariant(Set.of(), new Random(0)).of(system);
  }

  String of(RandomSystem system) {
    List<String> equations = List.of(equation("X", system.first()), equation("Y", system.second()));
    List<String> names =
        changes.contains(Change.RENAME) ? List.of("y", "Räuber", "t") : List.of("x", "y", "n");
    return String.join("", changes.contains(Change.SWAP) ? equations.reversed() : equations)
        .replace("X", names.get(0))
        .replace("Y", names.get(1))
        .replace("N", names.get(2));
  }

  private String equation(String variable, List<RandomSystem.Term> terms) {
    var summands = new ArrayList<String>();
    terms.forEach(term -> summands(term).forEach(text -> summands.add(term.sign() + " " + text)));
    if (changes.contains(Change.REORDER)) {
      Collections.shuffle(summands, random);
    }
    String right = variable + "(N)";
    if (changes.contains(Change.SPLIT_EXPONENTIAL)) {
      right =
          "exp(0 "
              + summands.removeLast()
              + ")*"
              + right
              + "/exp(-(0 "
              + summands.removeLast()
              + "))";
    }
    String growth = "0 " + String.join(" ", summands);
    if (changes.contains(Change.FACTOR)) {
      // The rate, as in r*(1 - x/K), or the variable, as in x*(r/x - a).
      String common =
          random.nextBoolean() ? terms.getFirst().coefficient().toString() : variable + "(N)";
      growth =
          common
              + "*(0 "
              + summands.stream().map(text -> text + "/" + common).collect(Collectors.joining(" "))
              + ")";
    }
    return changes.contains(Change.LET)
        ? "let of%s = %s\n%s(N+1) = %s*exp(of%s)\n"
            .formatted(variable, growth, variable, right, variable)
        : "%s(N+1) = %s*exp(%s)\n".formatted(variable, right, growth);
  }

  private Stream<String> summands(RandomSystem.Term term) {
    boolean expand = changes.contains(Change.EXPAND);
    Stream<String> whole;
    if (changes.contains(Change.RESPONSE) && random.nextInt(4) > 0) {
      whole = Stream.of(term.response().replace("@", term.coefficient().toString()));
    } else {
      List<String> parts =
          expand ? term.coefficient().parts() : List.of(term.coefficient().toString());
      whole = parts.stream().map(part -> term.plain().replace("@", part));
    }
    if (term.longest() == 0) {
      return whole;
    }
    return expand
        ? whole.flatMap(
            text ->
                IntStream.rangeClosed(0, term.longest())
                    .mapToObj(lag -> text.replace("L", Integer.toString(lag))))
        : whole.map(text -> "sum(L = 0.." + term.longest() + ", " + text + ")");
  }
}
