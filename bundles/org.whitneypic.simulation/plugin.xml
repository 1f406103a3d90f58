<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="particleSources" name="Particle sources" schema="schema/particleSources.exsd"/>
  <extension-point id="meshReaders" name="Mesh readers" schema="schema/meshReaders.exsd"/>
  <extension point="org.whitneypic.simulation.meshReaders">
    <reader class="org.whitneypic.simulation.catalog.StandardReader:GMSH"/>
    <reader class="org.whitneypic.simulation.catalog.StandardReader:VTK"/>
    <reader class="org.whitneypic.simulation.catalog.StandardReader:VTU"/>
    <reader class="org.whitneypic.simulation.catalog.StandardReader:MEDIT"/>
    <reader class="org.whitneypic.simulation.catalog.StandardReader:NETGEN"/>
    <reader class="org.whitneypic.simulation.catalog.StandardReader:COMSOL"/>
    <reader class="org.whitneypic.simulation.catalog.StandardReader:UNV"/>
    <reader class="org.whitneypic.simulation.catalog.StandardReader:ABAQUS"/>
    <reader class="org.whitneypic.simulation.catalog.StandardReader:NASTRAN"/>
    <reader class="org.whitneypic.simulation.catalog.StandardReader:TRIANGLE"/>
  </extension>
</plugin>
