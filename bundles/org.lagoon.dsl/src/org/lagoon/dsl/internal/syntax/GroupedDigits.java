package org.lagoon.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;

/** Numbers with a mark between their digits, as 0,5, 1,000 and 12 500 have. */
final class GroupedDigits {
  private GroupedDigits() {}

  /** The numbers that may be meant: none, one, or two as for 1,500. */
  static List<String> readings(String written) {
    var readings = new ArrayList<String>();
    if (written.matches("[1-9]\\d{0,2}([,'’\\h]\\d{3}){1,20}(\\.\\d+)?")) {
      readings.add(written.replaceAll("[,'’\\h]", ""));
    }
    if (written.matches("\\d+,\\d+([eE]\\D?\\d+)?")) {
      readings.add(written.replace(',', '.'));
    }
    return readings;
  }
}
