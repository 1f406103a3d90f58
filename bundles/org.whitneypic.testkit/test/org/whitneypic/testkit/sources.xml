<plugin>
  <extension point="org.whitneypic.simulation.particleSources">
    <source type="counter" name="Counter" class="org.whitneypic.testkit.TrialTest$Counter"
        description="Emits a particle in each step, each heavier by 1 than the last.">
      <parameter name="group" type="facet-group" default="left" description="The wall."/>
      <parameter name="speed" type="number" default="1e7" description="Along the normal."/>
      <parameter name="flaw" type="choice" choices="none forgets oversaves throws grumbles" default="none"
          advanced="true" description="What it does wrong."/>
      <parameter name="remark" type="text" optional="true" description="A warning to give."/>
      <parameter name="kin" type="species" optional="true" description="A species to name."/>
    </source>
    <source type="single" name="Single" class="org.whitneypic.testkit.TrialTest$Single" description="Loads one particle."/>
  </extension>
</plugin>
