package org.lagoon.tests.number;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.lagoon.core.internal.expression.BinaryOp;
import org.lagoon.core.internal.expression.MathFunction;
import org.lagoon.core.internal.expression.UnaryOp;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.number.Wide;

class WideTest {
  /** Ordinary values, those near where the representation changes, and those far outside. */
  @Provide
  Arbitrary<Wide> numbers() {
    int[] exponents = {0, 0, 0, 5, -500, 500, -1022, -1074, 1023, -5000, 5000};
    return Arbitraries.randomValue(
        random ->
            Wide.of(
                random.nextGaussian(),
                exponents[random.nextInt(exponents.length)] + random.nextInt(5) - 2));
  }

  @Tag("slow")
  @Property(seed = "31", tries = 2000)
  void aFunctionKeepsItsDigitsAtAnySize(@ForAll UnaryOp op, @ForAll("numbers") Wide x) {
    BigDecimal truth = ReferenceValues.of(op, ReferenceValues.of(x));
    Assume.that(truth != null);
    ReferenceValues.assertNear(truth, ReferenceValues.of(op.apply(x)), 14);
  }

  @Tag("slow")
  @Property(seed = "32", tries = 4000)
  void anOperationKeepsItsDigitsAtAnySize(
      @ForAll BinaryOp op, @ForAll("numbers") Wide a, @ForAll("numbers") Wide b) {
    BigDecimal truth = ReferenceValues.of(op, ReferenceValues.of(a), ReferenceValues.of(b));
    Assume.that(truth != null && (op != BinaryOp.MOD || Math.abs(a.over(b).toDouble()) < 1e15));
    ReferenceValues.assertNear(truth, ReferenceValues.of(op.apply(a, b)), 14);
  }

  @Property(seed = "35", tries = 1000)
  void aDescribedFunctionKeepsItsDigitsAtAnySize(
      @ForAll MathFunction function, @ForAll("numbers") Wide a, @ForAll("numbers") Wide b) {
    BigDecimal truth = ReferenceValues.of(function, ReferenceValues.of(a), ReferenceValues.of(b));
    Assume.that(truth != null);
    ReferenceValues.assertNear(
        truth, ReferenceValues.of(function.value(a, b)), function == MathFunction.LGAMMA ? 12 : 14);
  }

  @Property(seed = "33", tries = 500)
  void aPrintedNumberReadsBack(@ForAll("numbers") Wide x) {
    String text = Numerals.of(x);
    ReferenceValues.assertNear(ReferenceValues.of(x), new BigDecimal(text), 15);
    assertTrue(x.underflows() || Double.parseDouble(text) == x.toDouble(), text);
  }

  @Property(seed = "34", tries = 500)
  void anUndefinedOperandSpreads(@ForAll BinaryOp op, @ForAll("numbers") Wide x) {
    assertFalse(op.apply(Wide.UNDEFINED, x).isDefined());
    assertTrue(op == BinaryOp.AND || op == BinaryOp.OR || !op.apply(x, Wide.UNDEFINED).isDefined());
  }
}
