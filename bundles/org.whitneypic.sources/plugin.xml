<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.whitneypic.simulation.particleSources">
    <source type="file" name="Table of particles" class="org.whitneypic.sources.FileSource"
        description="Reads one particle from each row of a table, or a species from an openPMD file.">
      <parameter name="path" type="file"
          description="A table with any of the columns x y z (m), vx vy vz (m/s) and weight. Missing ones are 0, and weight is 1. Or an openPMD file in HDF5."/>
      <parameter name="species" label="Species in the file" type="text" optional="true"
          description="Which species of an openPMD file to read. It can be left out if there is only one."/>
      <parameter name="iteration" type="integer" optional="true" minimum="0"
          description="Which step of an openPMD file to read. Left out, it is the last."/>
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
    <source type="beam" name="Beam" class="org.whitneypic.sources.BeamSource"
        description="Injects a given current at a given energy.">
      <parameter name="group" type="facet-group"
          description="The facets that the beam starts from."/>
      <parameter name="current" type="field" unit="A"
          description="Its magnitude, as a formula in t; per metre of depth on triangles."/>
      <parameter name="energy" type="number" unit="eV" minimum="0"
          description="The kinetic energy at birth."/>
      <parameter name="energySpread" label="Energy spread" type="number" unit="eV" default="0" minimum="0"
          description="The standard deviation of the energy."/>
      <parameter name="angularSpread" label="Angular spread" type="number" unit="rad" default="0" minimum="0" maximum="1"
          description="The standard deviation of each of the two angles across the beam."/>
      <parameter name="direction" type="vector" optional="true"
          description="Where the beam points. Left out, it follows each facet's normal."/>
      <parameter name="center" label="Spot center" type="vector" unit="m" optional="true"
          description="The middle of the spot. Left out, the whole group emits."/>
      <parameter name="radius" label="Spot radius" type="number" unit="m" optional="true" above="0"
          description="Only the part of the group within this distance of the center emits."/>
      <parameter name="perStep" label="Particles per step" type="integer" default="16" minimum="1" maximum="10000000" advanced="true"
          description="Simulated particles born in each step, over the whole group."/>
    </source>
    <source type="thermal-flux" name="Thermal flux" class="org.whitneypic.sources.ThermalFluxSource"
        description="Lets in what a drifting thermal gas behind a boundary would send through it.">
      <parameter name="group" type="facet-group"
          description="The facets that the gas comes through."/>
      <parameter name="density" type="field" unit="1/m³"
          description="Real particles per volume behind the boundary, as a formula in x, y, z and t."/>
      <parameter name="temperature" type="number" unit="eV" default="0" minimum="0"
          description="The temperature in the frame that moves with the drift."/>
      <parameter name="drift" type="vector" unit="m/s" default="0 0 0"
          description="The mean velocity of the gas."/>
      <parameter name="perStep" label="Particles per step" type="integer" default="16" minimum="1" maximum="10000000" advanced="true"
          description="Simulated particles born in each step, over the whole group."/>
    </source>
    <source type="thermionic" name="Thermionic emission" class="org.whitneypic.sources.ThermionicSource"
        description="Emits electrons from a hot cathode, by the Richardson-Dushman law with the Schottky effect.">
      <parameter name="group" type="facet-group"
          description="The cathode."/>
      <parameter name="temperature" type="number" unit="eV" above="0"
          description="The cathode's temperature: kelvins divided by 11604.5."/>
      <parameter name="workFunction" label="Work function" type="number" unit="eV" default="4.5" above="0"
          description="The barrier that holds the electrons in. The default is tungsten's."/>
      <parameter name="richardson" label="Richardson constant" type="number" unit="A/(m² K²)" default="1.20173e6" above="0" advanced="true"
          description="The factor A in the law. The default is that of free electrons."/>
      <parameter name="perStep" label="Particles per step" type="integer" default="16" minimum="1" maximum="10000000" advanced="true"
          description="Simulated particles born in each step, over the whole group."/>
    </source>
    <source type="field-emission" name="Field emission" class="org.whitneypic.sources.FieldEmissionSource"
        description="Emits electrons where the field is strong, by the Fowler-Nordheim law.">
      <parameter name="group" type="facet-group"
          description="The cathode."/>
      <parameter name="workFunction" label="Work function" type="number" unit="eV" default="4.5" above="0"
          description="The barrier that holds the electrons in. The default is tungsten's."/>
      <parameter name="enhancement" label="Field enhancement" type="number" default="1" above="0"
          description="Multiplies the field, for tips that the mesh does not resolve."/>
      <parameter name="areaFraction" label="Emitting share of the area" type="number" default="1" above="0" maximum="1" advanced="true"
          description="The share of the area that emits."/>
      <parameter name="perStep" label="Particles per step" type="integer" default="16" minimum="1" maximum="10000000" advanced="true"
          description="Simulated particles born in each step, over the whole group."/>
    </source>
    <source type="secondary" name="Secondary emission" class="org.whitneypic.sources.SecondarySource"
        description="Answers impacts on an absorbing wall with new particles, by Vaughan's yield curve.">
      <parameter name="group" type="facet-group"
          description="The wall. It must absorb particles: one that reflects them has no impacts."/>
      <parameter name="peakYield" label="Peak yield" type="number" default="2" minimum="0" maximum="1000"
          description="The most secondaries per primary, at normal incidence."/>
      <parameter name="peakEnergy" label="Energy of the peak" type="number" unit="eV" default="300" above="0"
          description="The impact energy that has the peak yield, at normal incidence."/>
      <parameter name="threshold" type="number" unit="eV" default="12.5" minimum="0" advanced="true"
          description="The impact energy below which nothing is emitted."/>
      <parameter name="smoothness" type="number" default="1" minimum="0" maximum="2" advanced="true"
          description="How much oblique impacts gain: 0 for a rough wall, 2 for a polished one."/>
      <parameter name="temperature" type="number" unit="eV" default="2" minimum="0"
          description="The secondaries' most likely energy, which is half their mean."/>
      <parameter name="primary" label="Primary species" type="species" optional="true"
          description="The species whose impacts count. Left out, all do."/>
      <parameter name="multiply" type="choice" default="count" choices="count weight" advanced="true"
          description="Whether a yield above 1 makes more particles, or one heavier one."/>
    </source>
    <source type="space-charge-limited" name="Space-charge-limited cathode" class="org.whitneypic.sources.SpaceChargeSource"
        description="Emits particles at rest from a conductor, as many as their own charge lets the field draw away.">
      <parameter name="group" type="facet-group" description="The cathode, which should be a conductor."/>
      <parameter name="perCell" label="Particles per cell" type="integer" default="32" minimum="4" maximum="1000000"
          description="Simulated particles that each facet bears in the time that one takes to cross the facet's cell."/>
      <parameter name="perFacet" label="Particles per facet and step" type="number" optional="true" above="0" maximum="1000000"
          description="Replaces perCell: simulated particles from each facet in each step. 0.1 is one in ten steps."/>
    </source>
  </extension>
</plugin>
