<plugin>
  <extension point="org.lagoon.proof.theorems">
    <theorem id="crowding/1" title="Mild crowding" class="example.MildCrowding"
        citation="After Chen, Chen and Li (2008), Theorem 3.1"/>
    <theorem id="crowding/2" title="Marked as flawed" class="example.MildCrowding"
        flaw="This copy is marked so, to show the attribute."/>
  </extension>
</plugin>
