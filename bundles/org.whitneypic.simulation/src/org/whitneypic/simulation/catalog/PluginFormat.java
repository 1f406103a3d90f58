package org.whitneypic.simulation.catalog;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.LoadedMesh;
import org.whitneypic.meshing.MeshDraft;
import org.whitneypic.meshing.MeshFormat;
import org.whitneypic.meshing.OpenMeshFile;
import org.whitneypic.simulation.mesh.MeshException;
import org.whitneypic.simulation.mesh.MeshReader;
import org.whitneypic.simulation.mesh.MeshSink;

/** A plug-in's reader as a format. Whatever goes wrong in it is reported with the plug-in's name. */
record PluginFormat(String plugin, String title, List<String> extensions, MeshReader reader) implements MeshFormat {

    static PluginFormat of(String plugin, MeshReader reader) {
        List<String> extensions = reader.extensions().stream()
                .map(end -> end.toLowerCase(Locale.ROOT))
                .toList();
        return new PluginFormat(plugin, reader.title(), extensions, reader);
    }

    @Override
    public boolean recognises(String head) {
        try {
            return reader.recognises(head);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            return false; // it must not keep the other readers from their files
        }
    }

    @Override
    public LoadedMesh read(OpenMeshFile input) throws InputException {
        Place file = Place.of(input.file());
        var draft = new MeshDraft(file);
        try {
            reader.read(input.file(), new Sink(input, file, draft));
        } catch (MeshException e) {
            throw new InputException(file.at(e.line()), String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw InputException.unreadable(input.file(), e);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new InputException(
                    file,
                    "the plug-in " + plugin + " failed to read this as " + title + " ("
                            + cause(e)
                            + "). Check the file, or tell the plug-in's author.");
        }
        return draft.build();
    }

    static String cause(Throwable fault) {
        return Objects.requireNonNullElse(fault.getMessage(), "it gives no cause");
    }

    private record Sink(OpenMeshFile input, Place file, MeshDraft draft) implements MeshSink {
        @Override
        public void node(long number, double x, double y, double z) throws MeshException {
            try {
                draft.addNode(number, new Vec3(x, y, z), file);
            } catch (InputException e) {
                throw new MeshException(0, e.problems().getFirst().message());
            }
        }

        @Override
        public void element(List<String> groups, long... corners) {
            if (corners.length < 2 || corners.length > 4) {
                throw new IllegalArgumentException("an element has " + corners.length + " corners, not 2, 3 or 4");
            }
            draft.addSimplex(corners, groups);
        }

        @Override
        public void companion(Path other) {
            input.dependsOn(other);
        }
    }
}
