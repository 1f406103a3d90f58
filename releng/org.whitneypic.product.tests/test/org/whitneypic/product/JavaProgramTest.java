package org.whitneypic.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public API of the built product, from a plain program and from a plug-in. */
class JavaProgramTest {

    private static final Path EXAMPLES = Path.of(System.getProperty("whitney.examples"));

    /** A source that runs another case, and starts with the particles that it ends with. */
    private static final String HEIR = """
            package com.example;

            import org.whitneypic.api.*;
            import org.whitneypic.simulation.source.*;

            public class Heir implements ParticleSource {
                public void load(SourceContext context, ParticleSink sink) throws SourceException {
                    var file = context.parameters().file("case");
                    try {
                        double[] at = Simulation.load(file).withSteps(3).overwriting(file.resolveSibling("first"))
                                .run().particles("dust", 3).positions();
                        sink.add(new Vector3(at[0], at[1], at[2]), Vector3.ZERO, 0);
                    } catch (SimulationException | InterruptedException e) {
                        throw new SourceException(e.getMessage());
                    }
                }
            }
            """;

    private static final String CASE = """
            <pic:Case xmlns:pic="urn:whitney:case:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="box">
              <mesh xsi:type="pic:Geometry" size="0.25"><rectangle to="1 1"/></mesh>
              <species name="dust" charge="1" mass="1">%s</species>
              <run name="only" physics="electrostatic" steps="0" timeStep="0.1" formats="vtk csv"/>
            </pic:Case>
            """;

    @TempDir
    Path folder;

    @Test
    void theExampleProgramFindsTheLawOfChildAndLangmuir() throws Exception {
        Whitney.Answer answer;
        try (var started = Scripts.start(
                folder,
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-cp",
                BuiltBundle.plugins() + "/*",
                EXAMPLES + "/child-langmuir/src/com/example/diode/ChildLangmuir.java",
                EXAMPLES + "/planar-diode.wpic",
                "runs")) {
            answer = started.await().succeeds().says("step 0 of ");
        }
        List<String> rows = answer.out().lines().skip(1).toList();
        assertEquals(3, rows.size(), answer.out());
        for (String row : rows) {
            List.of(row.strip().split(" +"))
                    .subList(2, 5)
                    .forEach(ratio -> assertEquals(1, Double.parseDouble(ratio), 0.02, row));
        }
        String version =
                BuiltBundle.ALL.get("org.whitneypic.simulation").headers().getValue("Bundle-Version");
        assertTrue(Files.readString(folder.resolve("runs/250V/summary.json")).contains(version));
    }

    @Test
    void aPlugInWithAnImportForVersionZeroRunsACaseInsideEclipse() throws Exception {
        Files.writeString(folder.resolve("first.wpic"), CASE.formatted("""
                <source type="list">
                  <parameter name="position" value="0.2 0.4"/><parameter name="velocity" value="1 0"/>
                  <parameter name="weight" value="0"/>
                </source>
                """));
        Files.writeString(folder.resolve("second.wpic"), CASE.formatted("""
                <source type="heir"><parameter name="case" value="first.wpic"/></source>
                """));
        buildHeir();
        new Whitney(folder)
                .call("run", "second.wpic", "--plugins", "jars", "--out", "second")
                .succeeds();
        String row = Files.readAllLines(folder.resolve("second/csv/particles-dust-0.csv"))
                .getLast();
        assertEquals(0.2 + 3 * 0.1, Double.parseDouble(row.split(",")[1]), 1e-12);
    }

    private void buildHeir() throws Exception {
        Path content = Files.createDirectory(folder.resolve("content"));
        Files.writeString(content.resolve("plugin.xml"), """
                <plugin><extension point="org.whitneypic.simulation.particleSources">
                  <source type="heir" name="Heir" class="com.example.Heir" description="Goes on from another case.">
                    <parameter name="case" type="file" description="That case."/>
                  </source>
                </extension></plugin>
                """);
        Path manifest = Files.writeString(folder.resolve("MANIFEST.MF"), """
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: com.example.heir;singleton:=true
                Import-Package: org.whitneypic.api;version="[1.0,2)",
                 org.whitneypic.simulation.source;version="[0.1,0.2)",
                 org.whitneypic.simulation.mesh;version="[0.1,1)",
                 org.whitneypic.testkit;version="0.1.0",
                 org.whitneypic.model.pic,
                 org.whitneypic.model.file
                """);
        Path source = Files.writeString(folder.resolve("Heir.java"), HEIR);
        Path jar = Files.createDirectory(folder.resolve("jars")).resolve("heir.jar");
        String path = BuiltBundle.jars().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        tool("javac", "-proc:none", "-cp", path, "-d", content.toString(), source.toString());
        tool("jar", "-cfm", jar.toString(), manifest.toString(), "-C", content.toString(), ".");
    }

    private static void tool(String name, String... arguments) {
        assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments), name);
    }
}
