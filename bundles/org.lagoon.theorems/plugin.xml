<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.lagoon.proof.theorems">
    <!-- Liu and Liu (2011) -->
    <theorem id="liu-liu-2011/2.3" title="Liu and Liu (2011), Theorem 2.3"
        class="org.lagoon.theorems.internal.liuliu2011.Permanence"
        citation="L. Liu and Z. Liu (2011). Asymptotic behaviors of a delayed nonautonomous predator-prey system governed by difference equations. Discrete Dynamics in Nature and Society 2011, article 271928."/>
    <theorem id="liu-liu-2011/3.1" title="Liu and Liu (2011), Theorem 3.1"
        class="org.lagoon.theorems.internal.liuliu2011.Attractivity"
        citation="L. Liu and Z. Liu (2011). Asymptotic behaviors of a delayed nonautonomous predator-prey system governed by difference equations. Discrete Dynamics in Nature and Society 2011, article 271928."/>
    <!-- Xu and Wu (2015) -->
    <theorem id="xu-wu-2015/2.1" title="Xu and Wu (2015), Theorem 2.1"
        class="org.lagoon.theorems.internal.xuwu2015.Permanence"
        citation="C. Xu and Y. Wu (2015). Dynamics in a competitive Lotka-Volterra predator-prey model with multiple delays."/>
    <theorem id="xu-wu-2015/3.1" title="Xu and Wu (2015), Theorem 3.1"
        class="org.lagoon.theorems.internal.xuwu2015.Attractivity"
        citation="C. Xu and Y. Wu (2015). Dynamics in a competitive Lotka-Volterra predator-prey model with multiple delays."/>
    <theorem id="xu-wu-2015/4.1" title="Xu and Wu (2015), Theorem 4.1"
        class="org.lagoon.theorems.internal.xuwu2015.PeriodicSolution"
        citation="C. Xu and Y. Wu (2015). Dynamics in a competitive Lotka-Volterra predator-prey model with multiple delays."/>
    <theorem id="xu-wu-2015/4.2" title="Xu and Wu (2015), Theorem 4.2"
        class="org.lagoon.theorems.internal.xuwu2015.StablePeriodicSolution"
        citation="C. Xu and Y. Wu (2015). Dynamics in a competitive Lotka-Volterra predator-prey model with multiple delays."/>
    <!-- Wu and Li (2013) -->
    <theorem id="wu-li-2013/4" title="Wu and Li (2013), Theorem 4"
        class="org.lagoon.theorems.internal.wuli2013.Permanence"
        citation="R. Wu and L. Li (2013). Permanence and global attractivity of the discrete predator-prey system with Hassell-Varley-Holling III type functional response. Discrete Dynamics in Nature and Society 2013, article 393729."/>
    <theorem id="wu-li-2013/6" title="Wu and Li (2013), Theorem 6"
        class="org.lagoon.theorems.internal.wuli2013.Attractivity"
        citation="R. Wu and L. Li (2013). Permanence and global attractivity of the discrete predator-prey system with Hassell-Varley-Holling III type functional response. Discrete Dynamics in Nature and Society 2013, article 393729."/>
    <theorem id="wu-li-2013/7" title="Wu and Li (2013), Theorem 7"
        class="org.lagoon.theorems.internal.wuli2013.Extinction"
        citation="R. Wu and L. Li (2013). Permanence and global attractivity of the discrete predator-prey system with Hassell-Varley-Holling III type functional response. Discrete Dynamics in Nature and Society 2013, article 393729."/>
    <!-- Du and Li (2014) -->
    <theorem id="du-li-2014/9" title="Du and Li (2014), Theorem 9"
        class="org.lagoon.theorems.internal.duli2014.Permanence"
        flaw="Theorem 9 is false: step (35) misapplies Lemma 4, and (37) needs a denominator of at least 1. The example du-li-counterexample.lag meets its hypotheses, yet its predator dies out."
        citation="Z. Du and W. Li (2014). Almost periodic sequence solutions of a discrete predator-prey system with Beddington-DeAngelis functional response."/>
    <theorem id="du-li-2014/10" title="Du and Li (2014), Theorem 10"
        class="org.lagoon.theorems.internal.duli2014.BoundedSolution"
        flaw="It rests on Theorem 9. Theorem 9 is false: step (35) misapplies Lemma 4, and (37) needs a denominator of at least 1. The example du-li-counterexample.lag meets its hypotheses, yet its predator dies out."
        citation="Z. Du and W. Li (2014). Almost periodic sequence solutions of a discrete predator-prey system with Beddington-DeAngelis functional response."/>
    <theorem id="du-li-2014/11" title="Du and Li (2014), Theorem 11"
        class="org.lagoon.theorems.internal.duli2014.AlmostPeriodicSolution"
        flaw="It rests on Theorem 9. Theorem 9 is false: step (35) misapplies Lemma 4, and (37) needs a denominator of at least 1. The example du-li-counterexample.lag meets its hypotheses, yet its predator dies out."
        citation="Z. Du and W. Li (2014). Almost periodic sequence solutions of a discrete predator-prey system with Beddington-DeAngelis functional response."/>
    <!-- Chen, Chen and Li (2008) -->
    <theorem id="chen-chen-li-2008/2.3" title="Chen, Chen and Li (2008), Theorem 2.3"
        class="org.lagoon.theorems.internal.chenchenli2008.Permanence"
        citation="Y. Chen, F. Chen and Z. Li (2008). Dynamic behaviors of a general discrete nonautonomous system of plankton allelopathy with delays. Discrete Dynamics in Nature and Society 2008, article 310425."/>
    <theorem id="chen-chen-li-2008/3.1" title="Chen, Chen and Li (2008), Theorem 3.1"
        class="org.lagoon.theorems.internal.chenchenli2008.Attractivity"
        citation="Y. Chen, F. Chen and Z. Li (2008). Dynamic behaviors of a general discrete nonautonomous system of plankton allelopathy with delays. Discrete Dynamics in Nature and Society 2008, article 310425."/>
    <theorem id="chen-chen-li-2008/4.2" title="Chen, Chen and Li (2008), Theorem 4.2"
        class="org.lagoon.theorems.internal.chenchenli2008.Extinction"
        citation="Y. Chen, F. Chen and Z. Li (2008). Dynamic behaviors of a general discrete nonautonomous system of plankton allelopathy with delays. Discrete Dynamics in Nature and Society 2008, article 310425."/>
    <theorem id="chen-chen-li-2008/4.3" title="Chen, Chen and Li (2008), Corollary 4.3"
        class="org.lagoon.theorems.internal.chenchenli2008.ExtinctionByLag"
        citation="Y. Chen, F. Chen and Z. Li (2008). Dynamic behaviors of a general discrete nonautonomous system of plankton allelopathy with delays. Discrete Dynamics in Nature and Society 2008, article 310425."/>
  </extension>
</plugin>
