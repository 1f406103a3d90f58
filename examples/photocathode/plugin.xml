<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.whitneypic.simulation.particleSources">
    <source type="photocathode" name="Photocathode" class="com.example.photocathode.Photocathode"
        description="A laser pulse frees a bunch of particles from a wall, at rest.">
      <parameter name="group" type="facet-group" description="The lit wall."/>
      <parameter name="charge" type="number" unit="C" above="0" default="1e-10"
          description="The bunch's charge, without its sign. On triangles it is per metre of depth."/>
      <parameter name="duration" type="number" unit="s" above="0" default="2e-10"
          description="The pulse begins at t = 0, rises and falls as a squared sine, and ends at this time."/>
      <parameter name="perFacet" label="Particles per facet" type="integer" minimum="1" default="2" advanced="true"
          description="The simulated particles from each facet in each step."/>
    </source>
  </extension>
</plugin>
