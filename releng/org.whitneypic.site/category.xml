<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="org.whitneypic" label="Whitney"/>
  <feature id="org.whitneypic.feature"><category name="org.whitneypic"/></feature>

  <!-- What Whitney needs beyond the Eclipse platform. An Eclipse that has a fitting version keeps its own. -->
  <bundle id="com.google.gson"/>
  <bundle id="com.ning.compress-lzf"/>
  <bundle id="io.jhdf"/>
  <bundle id="lz4-java"/>
  <bundle id="net.objecthunter.exp4j"/>
  <bundle id="org.apache.aries.spifly.dynamic.bundle"/>
  <bundle id="org.apache.commons.lang3"/>
  <bundle id="org.commonmark"/>
  <bundle id="org.commonmark.ext-gfm-tables"/>
  <bundle id="org.eclipse.emf.edit"/>
  <bundle id="org.eclipse.swtchart"/>
  <bundle id="org.ejml.core"/>
  <bundle id="org.ejml.ddense"/>
  <bundle id="org.ejml.dsparse"/>
  <bundle id="org.objectweb.asm"/>
  <bundle id="org.objectweb.asm.commons"/>
  <bundle id="org.objectweb.asm.tree"/>
  <bundle id="org.objectweb.asm.tree.analysis"/>
  <bundle id="org.objectweb.asm.util"/>
  <bundle id="org.tinfour.core"/>
  <bundle id="picocli"/>
  <bundle id="slf4j.api"/>
  <bundle id="slf4j.nop"/>
</site>
