package org.whitneypic.results;

import java.util.List;
import java.util.Set;
import org.whitneypic.engine.setup.KernelKind;
import org.whitneypic.engine.setup.Species;

/**
 * What a run sets out to do. Species, boundaries, emitters and probes are in the order of a measurement's lists.
 *
 * @param dimension of the mesh; on triangles, energies and charges are per metre of depth
 * @param timeStep in s
 * @param courantLimit in s; infinite on a mesh that carries no wave
 * @param boundaries the names of the walls' groups
 * @param emitters the names of the sources that emit during the run, such as {@code electron.beam}
 * @param probes the probes' names
 */
public record RunSetup(
        int dimension,
        long plannedSteps,
        double timeStep,
        double courantLimit,
        int threads,
        int ranks,
        KernelKind kernel,
        List<Species> species,
        List<String> boundaries,
        List<String> emitters,
        List<String> probes,
        Set<SnapshotFormat> formats) {
    public RunSetup {
        species = List.copyOf(species);
        boundaries = List.copyOf(boundaries);
        emitters = List.copyOf(emitters);
        probes = List.copyOf(probes);
        formats = Set.copyOf(formats);
    }
}
