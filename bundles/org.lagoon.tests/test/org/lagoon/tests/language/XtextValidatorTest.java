package org.lagoon.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.tests.Models;

class XtextValidatorTest {
  @Test
  void xtextsOwnValidationFindsTheMistakesWithTheirCodesAndPlaces() {
    String text =
        """
        param a = 1, a = 2
        let b = b
        x(n+1) = a*b*x(n)
        """;
    var resource = (XtextResource) Models.read(text).model().orElseThrow().eResource();
    assertEquals(
        List.of(
            Code.DUPLICATE.id() + " ERROR 13+1",
            Code.CYCLIC_DEFINITION.id() + " ERROR 27+1",
            Code.NO_HISTORY.id() + " WARNING 29+1"),
        resource
            .getResourceServiceProvider()
            .getResourceValidator()
            .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)
            .stream()
            .sorted(Comparator.comparing(Issue::getOffset))
            .map(
                i ->
                    i.getCode() + " " + i.getSeverity() + " " + i.getOffset() + "+" + i.getLength())
            .toList());
  }
}
