<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.whitneypic.feature" label="Whitney" version="0.1.0.qualifier" provider-name="Whitney">
  <description>Electromagnetic particle-in-cell simulation on unstructured meshes.</description>
  <!-- Older ones that an Eclipse may have would not do. -->
  <requires>
    <import plugin="com.google.gson" version="2.13.0" match="compatible"/>
    <import plugin="org.commonmark" version="0.27.0" match="compatible"/>
    <import plugin="org.commonmark.ext-gfm-tables" version="0.27.0" match="compatible"/>
    <import plugin="org.eclipse.emf.edit" version="2.23.0" match="compatible"/>
    <import plugin="org.eclipse.swtchart" version="1.1.0" match="compatible"/>
    <import plugin="org.eclipse.ui" version="3.208.0" match="compatible"/>
  </requires>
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
  <plugin id="org.whitneypic.library" version="0.0.0"/>
</feature>
