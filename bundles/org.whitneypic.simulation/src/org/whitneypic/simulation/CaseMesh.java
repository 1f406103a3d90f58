package org.whitneypic.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.meshing.LoadedMesh;
import org.whitneypic.model.Cases;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.geometry.FacetPicker;
import org.whitneypic.model.geometry.GeometryException;
import org.whitneypic.model.geometry.Recipe;
import org.whitneypic.model.geometry.Recipes;
import org.whitneypic.model.pic.FacetGroup;
import org.whitneypic.model.validation.Finding;
import org.whitneypic.results.Causes;
import org.whitneypic.results.KeptCase;
import org.whitneypic.results.KeptMesh;

/**
 * A case's mesh in its own unit, refined and with its picked groups.
 *
 * @param findings the errors of picked groups, which the mesh then lacks
 * @param file the one that was read, which for a script is what Gmsh has made of it
 * @param damage the warning that a kept mesh was of no use, which is among those of the loaded one too
 */
record CaseMesh(LoadedMesh loaded, List<Finding> findings, Optional<Path> file, Optional<Problem> damage) {

    /** A geometry is not meshed if its mesh is kept by the run that is resumed, or by the one that keeps the case. */
    static CaseMesh of(CaseFile file, RunOptions options, Optional<Path> resumed, DeviceCache cache, MeshMaker maker)
            throws InputException, GeometryException {
        Scope scope = Cases.scope(file.root(), options.variables());
        Optional<Path> kept = Stream.concat(resumed.stream(), KeptCase.runOf(file.path()).stream())
                .flatMap(run ->
                        Fingerprint.ofGeometry(file.root(), options).map(hash -> KeptMesh.file(run, hash)).stream())
                .filter(Files::exists)
                .findFirst();
        if (kept.isEmpty()) {
            return made(file, scope, cache, maker);
        }
        try {
            return bare(cache.kept(kept.get()));
        } catch (IOException e) {
            Problem damage = Problem.warning(
                    Place.of(kept.get()),
                    "this kept mesh cannot be read (" + Causes.of(e) + "), so the geometry is meshed again.");
            CaseMesh again = made(file, scope, cache, maker);
            var loaded = new LoadedMesh(again.loaded().mesh(), List.of(damage));
            return new CaseMesh(loaded, again.findings(), Optional.empty(), Optional.of(damage));
        }
    }

    private static CaseMesh made(CaseFile file, Scope scope, DeviceCache cache, MeshMaker maker)
            throws InputException, GeometryException {
        CaseMesh unpicked = switch (Recipes.of(file.root(), scope)) {
            case Recipe.FromFile named -> {
                DeviceCache.Read read = cache.read(file.resolve(named.path()), named.size());
                Mesh coarse = read.loaded().mesh();
                Mesh fine = cache.made(named, coarse, () -> maker.refined(coarse, named.refinements()));
                yield new CaseMesh(with(read.loaded(), fine), List.of(), Optional.of(read.file()), Optional.empty());
            }
            case Recipe.Drawn drawn -> bare(cache.made(drawn, null, () -> maker.drawn(drawn)));
            case Recipe.Block block -> bare(cache.made(block, null, () -> maker.block(block)));
        };
        LoadedMesh plain = unpicked.loaded();
        List<Finding> findings = new ArrayList<>();
        Map<String, int[]> picks = new LinkedHashMap<>();
        for (FacetGroup group : file.root().getMesh().getFacetGroups()) {
            try {
                int[] facets = pick(group, scope, plain.mesh(), cache.picker(plain.mesh()));
                if (group.getName() != null && !group.getName().isBlank()) {
                    picks.putIfAbsent(group.getName(), facets);
                }
            } catch (GeometryException fault) {
                findings.add(Finding.of(fault));
            }
        }
        return new CaseMesh(
                picks.isEmpty() ? plain : with(plain, cache.named(plain.mesh(), picks)),
                findings,
                unpicked.file(),
                Optional.empty());
    }

    private static CaseMesh bare(Mesh mesh) {
        return new CaseMesh(new LoadedMesh(mesh, List.of()), List.of(), Optional.empty(), Optional.empty());
    }

    private static int[] pick(FacetGroup group, Scope scope, Mesh mesh, FacetPicker picker) throws GeometryException {
        if (group.getName() != null && mesh.facetGroup(group.getName()).isPresent()) {
            throw new GeometryException(group, null, "the mesh has a group of this name already. Choose another.");
        }
        int[] facets = picker.pick(group, scope);
        if (facets.length == 0) {
            throw new GeometryException(
                    group,
                    null,
                    "it picks nothing: its condition holds for no boundary facet"
                            + (group.getSeeds() == null ? "" : " at a seed")
                            + ". Loosen it. In its own unit, the mesh reaches from "
                            + mesh.bounds().min().describe(mesh.dimension()) + " to "
                            + mesh.bounds().max().describe(mesh.dimension()) + ".");
        }
        return facets;
    }

    private static LoadedMesh with(LoadedMesh loaded, Mesh mesh) {
        return new LoadedMesh(mesh, loaded.warnings(), loaded.companions());
    }
}
