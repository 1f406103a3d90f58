package org.whitneypic.simulation;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.whitneypic.io.InputException;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.pic.AppliedTable;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.MeshFile;
import org.whitneypic.model.pic.Parameter;
import org.whitneypic.model.pic.RunConfiguration;
import org.whitneypic.model.pic.Source;
import org.whitneypic.model.pic.Species;
import org.whitneypic.results.KeptCase;
import org.whitneypic.results.KeptCase.Input;
import org.whitneypic.results.KeptMesh;

/** The files that a run reads, and a copy of its case that has the overrides applied and names the kept copies. */
final class Inputs {
    private final CaseFile copy;
    private final Map<Path, String> hashes = new HashMap<>();
    private final Map<String, Input> kept = new LinkedHashMap<>();
    private final Optional<KeptMesh> madeMesh;

    Inputs(Draft draft) throws InputException {
        copy = draft.file().withText(draft.file().text());
        override(draft);
        madeMesh = Fingerprint.ofGeometry(root(), RunOptions.DEFAULT)
                .map(geometry -> new KeptMesh(geometry, draft.mesh().loaded().mesh()));
        if (root().getMesh() instanceof MeshFile mesh) {
            keepMesh(mesh, draft);
        }
        for (AppliedTable table : root().getAppliedTables()) {
            table.setPath(keep(copy.resolve(table.getPath())).path());
        }
        List<String> files = draft.sources().files();
        for (Species species : root().getSpecies()) {
            for (Source source : species.getSources()) {
                keepFiles(source, files);
            }
        }
    }

    private void override(Draft draft) {
        root().getVariables()
                .forEach(variable -> Optional.ofNullable(
                                draft.options().variables().get(variable.getName()))
                        .ifPresent(variable::setValue));
        RunConfiguration run =
                root().getRuns().get(draft.file().root().getRuns().indexOf(draft.run()));
        root().getRuns().retainAll(List.of(run));
        draft.options().steps().ifPresent(steps -> run.setSteps(Formula.of(Long.toString(steps))));
    }

    /** Of a script or a STEP file, Gmsh's mesh is kept, so that the folder needs no Gmsh. */
    private void keepMesh(MeshFile mesh, Draft draft) throws InputException {
        Path named = copy.resolve(mesh.getPath());
        Path read = draft.mesh().file().orElse(named);
        Input input = keep(read);
        mesh.setPath(input.path());
        if (!read.equals(named)) {
            mesh.setSize(null);
            return;
        }
        for (Path file : draft.mesh().loaded().companions()) {
            Input companion = input.companion(file, hash(file));
            kept.put(companion.path(), companion);
        }
    }

    private void keepFiles(Source source, List<String> files) throws InputException {
        for (Parameter parameter : source.getParameters()) {
            String value = String.valueOf(parameter.getValue());
            String path = files.contains(value) ? value : value.strip();
            if (files.contains(path)) {
                parameter.setValue(keep(copy.resolve(path)).path());
            }
        }
    }

    private Input keep(Path file) throws InputException {
        Input input = Input.of(file, hash(file));
        kept.put(input.path(), input);
        return input;
    }

    /** The case as it is run. */
    Case root() {
        return copy.root();
    }

    /** The hash of the file that a text in {@link #root} names, if it names one. */
    Optional<String> hashOfCopy(String path) {
        return Optional.ofNullable(kept.get(path)).map(Input::hash);
    }

    /** A file's SHA-256 sum. */
    String hash(Path file) throws InputException {
        String hash = hashes.get(file);
        if (hash == null) {
            try (InputStream in = Files.newInputStream(file)) {
                hash = KeptCase.hash(in);
            } catch (IOException e) {
                throw InputException.unreadable(file, e);
            }
            hashes.put(file, hash);
        }
        return hash;
    }

    KeptCase kept(String fingerprint) {
        return new KeptCase(copy::saveAs, fingerprint, List.copyOf(kept.values()), madeMesh);
    }
}
