package org.lagoon.proof.internal.model;

import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.proof.internal.algebra.Poly;

/** What an operand must be for the formula written at {@code span} to have a value. */
record DomainCondition(Requirement need, Poly operand, Span span) {
  enum Requirement {
    NONZERO("its divisor is never 0"),
    POSITIVE("its argument is always positive"),
    NONNEGATIVE("its argument is never negative"),
    WHOLE("it is always given a whole number"),
    LAG("its lag is always a whole number, and never negative"),
    WHOLE_ENDS("its ends are always whole numbers"),
    /** The operand is a call of a response in Java. */
    ENCLOSED("");

    final String phrase;

    Requirement(String phrase) {
      this.phrase = phrase;
    }
  }
}
