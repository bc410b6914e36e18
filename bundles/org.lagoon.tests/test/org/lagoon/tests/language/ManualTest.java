package org.lagoon.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.tests.Models.check;
import static org.lagoon.tests.Models.codes;
import static org.lagoon.tests.Models.errors;

import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.tests.Checkout;

/** Holds the manual against the program. */
class ManualTest {
  private static final Pattern EXAMPLE = Pattern.compile("(?m)(?:^    .*\n?)+");

  /**
   * Their examples would be too long, or need a run, a data file, a plug-in or XPPAUT. E222 is
   * never given.
   */
  private static final Pattern WITHOUT_EXAMPLES =
      Pattern.compile("E219|E222|[EW]23.|E303|E4..|[EW]5..|[EW]6..");

  @ParameterizedTest
  @EnumSource(Code.class)
  void theFirstExampleOfASectionHasTheMistakeAndTheSecondMendsIt(Code code) {
    String section = code.explanation();
    assertTrue(section.startsWith(code.id() + ": "), section);
    List<String> examples = EXAMPLE.matcher(section).results().map(MatchResult::group).toList();
    assertEquals(WITHOUT_EXAMPLES.matcher(code.id()).matches() ? 0 : 2, examples.size());
    if (!examples.isEmpty()) {
      assertTrue(
          codes(examples.getFirst()).contains(code.id()),
          () -> check(examples.getFirst()).toString());
      assertFalse(codes(examples.getLast()).contains(code.id()));
      assertEquals(List.of(), errors(examples.getLast()));
    }
  }

  @Test
  void theModelsInTheLanguageReferenceAreValid() throws IOException {
    List<String> models =
        Pattern.compile("(?s)```lag\n(.*?)```")
            .matcher(Checkout.text("docs/language.md"))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertFalse(models.isEmpty());
    models.forEach(model -> assertEquals(List.of(), check(model), model));
  }
}
