package org.whitneypic.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.io.InputException;
import org.whitneypic.meshing.LoadedMesh;
import org.whitneypic.meshing.StandardFormat;
import org.whitneypic.simulation.catalog.MeshReaders;
import org.whitneypic.simulation.mesh.MeshException;
import org.whitneypic.simulation.mesh.MeshReader;
import org.whitneypic.simulation.mesh.MeshSink;

/** The extension point for mesh readers. */
public class MeshReadersTest {
    @TempDir
    Path folder;

    /** A right triangle whose legs are as long as the file says after the word "legs". */
    public static final class Legs implements MeshReader {
        @Override
        public String title() {
            return "Legs";
        }

        @Override
        public List<String> extensions() {
            return List.of("LEGS");
        }

        @Override
        public boolean recognises(String head) {
            return head.startsWith("legs ");
        }

        @Override
        public void read(Path file, MeshSink sink) throws IOException, MeshException {
            String[] words = Files.readString(file).split(" ");
            if (words.length != 2) {
                throw new MeshException(1, "there is no length. Give one.");
            }
            if ("odd".equals(words[1])) {
                throw new AssertionError("not expected");
            }
            double length = Double.parseDouble(words[1]);
            sink.element(List.of("inside"), 7, 8, 9);
            sink.element(List.of("base"), 7, 8);
            sink.node(7, 0, 0, 0);
            sink.node(8, length, 0, 0);
            sink.node(9, 0, length, 0);
            sink.companion(file.resolveSibling("other"));
        }
    }

    private static MeshReaders readers(String... classes) throws IOException {
        IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
        TestPlugin.add(registry, "org.whitneypic.simulation", Files.readString(Path.of("plugin.xml")));
        TestPlugin.add(
                registry,
                TestPlugin.NAME,
                Stream.of(classes)
                        .map(name -> "<reader class='" + name + "'/>")
                        .collect(Collectors.joining(
                                "",
                                "<plugin><extension point='org.whitneypic.simulation.meshReaders'>",
                                "</extension></plugin>")));
        return new MeshReaders(registry);
    }

    @Test
    void everyStandardFormatIsContributed() throws IOException {
        assertEquals(
                Stream.of(StandardFormat.values())
                        .flatMap(format -> format.extensions().stream())
                        .toList(),
                readers().extensions());
    }

    @Test
    void contentChoosesAReaderBeforeTheNameDoes() throws Exception {
        LoadedMesh loaded = readers(Legs.class.getName()).read(Files.writeString(folder.resolve("a.msh"), "legs 4"));
        assertEquals(8, loaded.mesh().measure(), 1e-12);
        assertEquals("[base, inside]", loaded.mesh().groups().toString());
        assertEquals(List.of(folder.resolve("other")), loaded.companions());
    }

    @Test
    void refusalsNameTheLineAndFaultsNameThePlugin() throws Exception {
        MeshReaders readers = readers(Legs.class.getName(), "com.example.Absent");
        Path file = Files.writeString(folder.resolve("a.legs"), "none");
        String message =
                assertThrows(InputException.class, () -> readers.read(file)).getMessage();
        assertTrue(message.contains("a.legs:1: there is no length") && message.contains("left out"), message);
        for (String content : List.of("legs long", "legs odd")) {
            Files.writeString(file, content);
            message =
                    assertThrows(InputException.class, () -> readers.read(file)).getMessage();
            assertTrue(message.contains(TestPlugin.NAME + " failed"), message);
        }
    }
}
