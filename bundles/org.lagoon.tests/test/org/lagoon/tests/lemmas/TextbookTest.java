package org.lagoon.tests.lemmas;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lagoon.tests.Checkout;

/** Models whose long run follows from a threshold in closed form, or from a classical result. */
class TextbookTest {
  @Tag("slow")
  @Test
  void threeQuestionsInFourAreDecidedAndNoneWrongly() throws IOException {
    int asked = 0;
    int decided = 0;
    var open = new ArrayList<String>();
    List<String> rows =
        Checkout.text("bundles/org.lagoon.tests/resources/org/lagoon/tests/lemmas/textbook.txt")
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .toList();
    for (String row : rows) {
      String[] cells = row.split("\\s+", 2);
      String verdicts = ProverFixture.verdicts(ProverFixture.of(cells[1]));
      ProverFixture.assertNoneWrong(cells[0], verdicts, cells[1]);
      for (int i = 0; i < verdicts.length(); i++) {
        asked += cells[0].charAt(i) == '.' ? 0 : 1;
        decided += cells[0].charAt(i) == '.' || verdicts.charAt(i) == '?' ? 0 : 1;
      }
      if (verdicts.contains("?")) {
        open.add(verdicts + " " + cells[1]);
      }
    }
    String count = decided + " of " + asked + " questions on " + rows.size() + " textbook models";
    assertTrue(rows.size() >= 20 && 4 * decided >= 3 * asked, count + ": " + open);
    assertTrue(
        Checkout.text("docs/prover.md").replace('\n', ' ').contains(count),
        "The manual should say " + count + ": " + open);
  }
}
