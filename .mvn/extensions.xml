<?xml version="1.0" encoding="UTF-8"?>
<extensions>
  <!-- Derives a pom for each bundle and feature that has none. Keep its version equal to tycho.version. -->
  <extension>
    <groupId>org.eclipse.tycho</groupId>
    <artifactId>tycho-build</artifactId>
    <version>5.0.2</version>
  </extension>
</extensions>
