<plugin>
  <extension point="org.lagoon.core.responses">
    <response name="satiated" arguments="x, a" class="example.Satiated"/>
    <!-- A later release may have a built-in function of this name. -->
    <response name="lgamma" arguments="x" class="example.Halved"/>
  </extension>
</plugin>
