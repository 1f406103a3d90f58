<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.whitneypic.simulation.particleSources">
    <source type="file" name="Table of particles" class="org.whitneypic.sources.FileSource"
        description="Reads one particle from each row of a table.">
      <parameter name="path" type="file"
          description="A table with any of the columns x y z (m), vx vy vz (m/s) and weight. Missing ones are 0, and weight is 1."/>
    </source>
    <source type="thermal" name="Thermal plasma" class="org.whitneypic.sources.ThermalSource"
        description="Fills the mesh, or a region of it, with particles in thermal equilibrium.">
      <parameter name="density" type="field" unit="1/m³"
          description="Real particles per volume, as a formula in x, y and z."/>
      <parameter name="temperature" type="number" unit="eV" default="0" minimum="0"
          description="The temperature in the frame that moves with the drift."/>
      <parameter name="drift" type="vector" unit="m/s" default="0 0 0" description="The mean velocity."/>
      <parameter name="perCell" label="Particles per cell" type="integer" default="16" minimum="1"
          description="Simulated particles in each cell where the density is positive."/>
      <parameter name="region" type="region" optional="true"
          description="The region to fill. Left out, it is the whole mesh."/>
      <parameter name="quiet" label="Quiet start" type="flag" default="false"
          description="Spreads positions and velocities evenly instead of at random, for far less noise."/>
      <parameter name="driftX" label="Added drift in x" type="field" unit="m/s" optional="true"
          description="Added to the drift's x component, as a formula in x, y and z."/>
      <parameter name="driftY" label="Added drift in y" type="field" unit="m/s" optional="true"
          description="Added to the drift's y component, as a formula in x, y and z."/>
      <parameter name="driftZ" label="Added drift in z" type="field" unit="m/s" optional="true"
          description="Added to the drift's z component, as a formula in x, y and z."/>
      <parameter name="temperatureX" label="Temperature in x" type="number" unit="eV" optional="true" minimum="0"
          description="Replaces the temperature for motion along x."/>
      <parameter name="temperatureY" label="Temperature in y" type="number" unit="eV" optional="true" minimum="0"
          description="Replaces the temperature for motion along y."/>
      <parameter name="temperatureZ" label="Temperature in z" type="number" unit="eV" optional="true" minimum="0"
          description="Replaces the temperature for motion along z."/>
    </source>
    <source type="list" name="Listed particles" class="org.whitneypic.sources.ListSource"
        description="Places a few particles that are written in the case.">
      <parameter name="position" type="rows" unit="m"
          description="One point for each particle, separated by semicolons."/>
      <parameter name="velocity" type="rows" unit="m/s" default="0 0 0"
          description="One velocity for all, or one for each particle, separated by semicolons."/>
      <parameter name="weight" type="number" default="1" minimum="0"
          description="The real particles that each one stands for."/>
    </source>
    <source type="disc" name="Cloud in a disc or ball" class="org.whitneypic.sources.DiscSource"
        description="Scatters thermal particles evenly over a disc, or on tetrahedra over a ball.">
      <parameter name="center" type="vector" unit="m" description="The middle of the disc or ball."/>
      <parameter name="radius" type="number" unit="m" above="0" description="The radius of the disc or ball."/>
      <parameter name="count" type="integer" minimum="0" description="The number of simulated particles."/>
      <parameter name="weight" type="number" default="1" minimum="0"
          description="The real particles that each one stands for."/>
      <parameter name="temperature" type="number" unit="eV" optional="true" minimum="0"
          description="The temperature. With neither this nor thermalSpeed, the cloud is cold."/>
      <parameter name="thermalSpeed" label="Thermal speed" type="number" unit="m/s" optional="true" minimum="0"
          description="Instead of temperature: the speed v for which kT = m v²/2."/>
      <parameter name="drift" type="vector" unit="m/s" default="0 0 0" description="The mean velocity."/>
      <parameter name="planar" label="In the plane only" type="flag" default="false"
          description="Keeps the thermal motion in the xy plane."/>
    </source>
    <source type="partners" name="Partners of another species" class="org.whitneypic.sources.PartnerSource"
        description="Places one particle on each particle of another species, with the same weight.">
      <parameter name="species" type="species" description="The species whose positions and weights are taken."/>
      <parameter name="temperature" type="number" unit="eV" default="0" minimum="0"
          description="The partners' own temperature."/>
      <parameter name="drift" type="vector" unit="m/s" default="0 0 0" description="The partners' mean velocity."/>
    </source>
  </extension>
</plugin>
