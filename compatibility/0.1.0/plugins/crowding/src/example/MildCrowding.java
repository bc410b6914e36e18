package example;

import org.lagoon.core.Interval;
import org.lagoon.proof.Checklist;
import org.lagoon.proof.Formula;
import org.lagoon.proof.Model;
import org.lagoon.proof.NotApplicable;
import org.lagoon.proof.Theorem;

public final class MildCrowding implements Theorem {
  @Override
  public void check(Model model, Checklist list) {
    if (model.variables().size() != 1) {
      throw new NotApplicable("the theorem is about one species");
    }
    Formula growth = model.growth(0);
    Formula x = model.read(0, 0);
    Formula rate = growth.coefficient(model.number(1));
    Formula crowding = growth.coefficient(x).negate();
    Formula rest = growth.minus(rate).plus(crowding.times(x));
    if (!rest.isZero()) {
      throw new NotApplicable(model.quote(0, rest.terms().getFirst()) + " is in the way");
    }

    Formula.Bounds a = list.positive("a", rate);
    Formula.Bounds b = list.positive("b", crowding);
    Interval most = a.sup().minus(Interval.ONE).exp().over(b.inf());
    list.figure("M", "M = exp(a^u − 1)/b^l", most);
    list.hypothesis("(H)", "b^u M < 2", Interval.of(2).minus(b.sup().times(most)));
    list.concludes("The difference of any two positive solutions tends to 0.");
    list.attractive();
  }
}
