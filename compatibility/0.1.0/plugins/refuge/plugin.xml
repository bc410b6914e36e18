<plugin>
  <extension point="org.lagoon.core.responses">
    <response name="withRefuge" arguments="prey, hidden, a, h"
        formula="holling2(max(prey - hidden, 0), a, h)"
        description="Type II on the prey that find no refuge." reference="The manual"/>
    <!-- A later release may have built-in functions of these names. -->
    <response name="atan" arguments="u" formula="u + 1"/>
    <response name="atan2" arguments="u" formula="u + 2"/>
    <response name="sinh" arguments="u" formula="u + 3"/>
    <response name="cosh" arguments="u" formula="u + 4"/>
    <response name="sign" arguments="u" formula="u + 5"/>
    <response name="log1p" arguments="u" formula="u + 6"/>
    <response name="expm1" arguments="u" formula="u + 7"/>
    <response name="nested" arguments="u" formula="2*sinh(u)"/>
  </extension>
</plugin>
