<plugin>
  <extension point="org.lagoon.proof.theorems">
    <theorem id="throwing/1" class="example.Throwing"/>
  </extension>
</plugin>
