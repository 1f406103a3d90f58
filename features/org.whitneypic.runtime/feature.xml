<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.whitneypic.runtime" label="Whitney Runtime" version="0.1.0.qualifier" provider-name="Whitney">
  <description>The start script, and the bundles that the product needs although no manifest asks for them.</description>
  <plugin id="org.whitneypic.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
</feature>
