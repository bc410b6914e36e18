<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.lagoon.core.responses">
    <response name="holling1" arguments="x, a" formula="a*x"
        description="Holling's type I: a predator eats in proportion to the prey x, at the attack rate a."/>
    <response name="holling2" arguments="x, a, h" formula="a*x/(1 + a*h*x)"
        description="Holling's type II: with prey x, attack rate a and handling time h, intake levels off at 1/h."/>
    <response name="holling3" arguments="x, a, h" formula="a*x^2/(1 + a*h*x^2)"
        description="Holling's type III: S-shaped in the prey x, with attack rate a and handling time h."/>
    <response name="holling4" arguments="x, a, h, i" formula="a*x/(1 + a*h*x + i*x^2)"
        description="Type IV: as type II, but intake falls again when the prey x is dense, with inhibition i."/>
    <response name="ivlev" arguments="x, most, rate" formula="most*(1 - exp(-rate*x))"
        description="Intake nears its greatest value, most, exponentially in the prey x."/>
    <response name="beddingtonDeAngelis" arguments="x, y, a, h, c" formula="a*x/(1 + a*h*x + c*y)"
        description="As type II in the prey x, but the predators y lose searching time to one another, with interference c."/>
    <response name="crowleyMartin" arguments="x, y, a, h, c" formula="a*x/((1 + a*h*x)*(1 + c*y))"
        description="As type II in the prey x, but the predators y interfere while they search and while they handle, with strength c."/>
    <response name="arditiGinzburg" arguments="x, y, a, h" formula="a*x/(y + a*h*x)"
        description="Ratio-dependent: type II in the prey per predator, x/y."/>
    <response name="hassellVarley" arguments="x, y, a, h, m" formula="a*x/(y^m + a*h*x)"
        description="Type II in x/y^m, for prey x, predators y and the exponent of interference m."/>
    <response name="hassellVarley3" arguments="x, y, a, h, m" formula="a*x^2/(y^(2*m) + a*h*x^2)"
        description="Type III in x/y^m, for prey x, predators y and the exponent of interference m."/>
    <response name="rogers" arguments="x, a, h" class="org.lagoon.responses.internal.Rogers"
        description="Type II where eaten prey are not replaced: the root E in [0, x] of E = x*(1 - exp(-a*(1 - h*E))). No argument may be negative."/>
  </extension>
</plugin>
