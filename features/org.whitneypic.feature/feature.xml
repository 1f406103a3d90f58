<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.whitneypic.feature" label="Whitney" version="0.1.0.qualifier" provider-name="Whitney">
  <description>Electromagnetic particle-in-cell simulation on unstructured meshes.</description>
  <plugin id="org.whitneypic.io" version="0.0.0"/>
  <plugin id="org.whitneypic.mesh" version="0.0.0"/>
  <plugin id="org.whitneypic.meshing" version="0.0.0"/>
  <plugin id="org.whitneypic.engine" version="0.0.0"/>
  <plugin id="org.whitneypic.mpi" version="0.0.0"/>
  <plugin id="org.whitneypic.results" version="0.0.0"/>
  <plugin id="org.whitneypic.model" version="0.0.0"/>
  <plugin id="org.whitneypic.simulation" version="0.0.0"/>
  <plugin id="org.whitneypic.sources" version="0.0.0"/>
  <plugin id="org.whitneypic.testkit" version="0.0.0"/>
  <plugin id="org.whitneypic.api" version="0.0.0"/>
  <plugin id="org.whitneypic.cli" version="0.0.0"/>
  <plugin id="org.whitneypic.model.edit" version="0.0.0"/>
  <plugin id="org.whitneypic.runs" version="0.0.0"/>
  <plugin id="org.whitneypic.sweep" version="0.0.0"/>
  <plugin id="org.whitneypic.render" version="0.0.0"/>
  <plugin id="org.whitneypic.ui" version="0.0.0"/>
  <plugin id="org.whitneypic.editor" version="0.0.0"/>
  <plugin id="org.whitneypic.views" version="0.0.0"/>
  <plugin id="org.whitneypic.launch" version="0.0.0"/>
  <plugin id="org.whitneypic.workbench" version="0.0.0"/>
</feature>
