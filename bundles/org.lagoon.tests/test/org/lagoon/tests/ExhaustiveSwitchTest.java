package org.lagoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A new kind of node must fail to compile wherever nodes are told apart. */
class ExhaustiveSwitchTest {
  /**
   * The formatter puts the labels of one switch at one indentation, and their bodies further in.
   */
  private static final Pattern CATCH_ALL =
      Pattern.compile(
          "(?m)^( +)case Expr\\..*\\n(?:(?:\\1.*)?\\n)*?\\1(?:default\\b|case (?:null, default|(?:Expr|Object|var) \\w+ ->))");

  @Test
  void noSwitchOverExpressionsHasACatchAll() throws IOException {
    var found = new ArrayList<Path>();
    try (Stream<Path> files = Files.walk(Checkout.file("bundles"))) {
      for (Path file :
          files.filter(f -> f.toString().matches(".*[/\\\\]src[/\\\\].*\\.java")).toList()) {
        if (CATCH_ALL.matcher(Files.readString(file)).find()) {
          found.add(file.getFileName());
        }
      }
    }
    assertEquals(List.of(), found);
  }

  @Test
  void aCatchAllIsToldFromThatOfAnInnerSwitch() {
    assertTrue(CATCH_ALL.matcher("  case Expr.Pi _ ->\n    1;\n  default -> 0;").find());
    assertTrue(CATCH_ALL.matcher("  case Expr.Pi _ -> 1;\n  case Expr other -> 0;").find());
    assertFalse(
        CATCH_ALL.matcher("  case Expr.Unary u -> switch (u.op()) {\n    default -> 0;").find());
  }
}
