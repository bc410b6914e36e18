package org.lagoon.xpp.internal.writer;

import java.util.LinkedHashSet;
import java.util.List;
import org.lagoon.core.internal.number.Numerals;

/**
 * Part of a formula in XPPAUT's notation.
 *
 * @param code how many words it takes at most, once XPPAUT has compiled it
 * @param stack how many values XPPAUT holds at most while it works it out
 * @param blanks marks in the text for indices of sums, or arguments, that are yet to be named
 * @param sums whether working it out runs a sum, which spoils the index of any sum around it
 */
record XppFragment(
    String text, Precedence rank, int code, int stack, List<String> blanks, boolean sums) {
  /** How tightly it binds. XPPAUT allows a sign only at the start, so that ranks as a sum. */
  enum Precedence {
    SUM,
    PRODUCT,
    POWER,
    ATOM
  }

  /** XPPAUT's buffer for a number has 40 characters. */
  private static final int DIGITS = 30;

  private static final int MARKS = 4096;

  static XppFragment name(String name) {
    return new XppFragment(name, Precedence.ATOM, 1, 1, List.of(), false);
  }

  static XppFragment number(double value) {
    return number(Numerals.of(value));
  }

  static XppFragment number(String digits) {
    if (digits.length() > DIGITS) {
      return number(Double.parseDouble(digits));
    }
    return new XppFragment(
        digits, digits.startsWith("-") ? Precedence.SUM : Precedence.ATOM, 4, 1, List.of(), false);
  }

  /** A mark of private characters, which is no shorter than the name that will replace it. */
  static XppFragment blank(int id) {
    return ofBlank(
        "\uF8FF" + (char) (0xE000 + id / MARKS % MARKS) + (char) (0xE000 + id % MARKS) + "\uF8FE");
  }

  static XppFragment ofBlank(String mark) {
    return new XppFragment(mark, Precedence.ATOM, 1, 1, List.of(mark), false);
  }

  /** Each § of the form takes an operand. */
  static XppFragment of(Precedence rank, String form, List<XppFragment> operands) {
    String[] between = form.split("§", -1);
    var text = new StringBuilder(between[0]);
    var blanks = new LinkedHashSet<String>();
    // No operation takes more words than it has characters, or than 6.
    int code = Math.min(6, form.replaceAll("[§(),]", "").length() + (form.contains(",") ? 1 : 0));
    int stack = 0;
    for (int i = 0; i < operands.size(); i++) {
      XppFragment operand = operands.get(i);
      text.append(operand.text).append(between[i + 1]);
      blanks.addAll(operand.blanks);
      code += operand.code;
      stack = Math.max(stack, i + operand.stack);
    }
    boolean sums = form.startsWith("sum(") || operands.stream().anyMatch(XppFragment::sums);
    return new XppFragment(text.toString(), rank, code, stack, List.copyOf(blanks), sums);
  }

  /** In brackets, unless it binds as tightly as that. */
  XppFragment atLeast(Precedence least) {
    return rank.compareTo(least) >= 0
        ? this
        : new XppFragment("(" + text + ")", Precedence.ATOM, code, stack, blanks, sums);
  }

  XppFragment filled(String blank, String name) {
    List<String> rest = blanks.stream().filter(other -> !other.equals(blank)).toList();
    return new XppFragment(text.replace(blank, name), rank, code, stack, rest, sums);
  }
}
