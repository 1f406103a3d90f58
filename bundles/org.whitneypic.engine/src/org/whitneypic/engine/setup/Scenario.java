package org.whitneypic.engine.setup;

import java.util.List;
import org.whitneypic.mesh.Vec3;

/**
 * What happens in a device.
 *
 * @param applied felt by the particles, outside Maxwell's equations
 * @param initial the solved fields at t = 0, before the gradient that makes Gauss' law hold is added
 * @param neutralize whether a fixed background cancels the initial charge at each vertex
 * @param probes the points inside the mesh at which measurements give the solved fields
 */
public record Scenario(
        List<Species> species,
        FieldPair applied,
        FieldPair initial,
        boolean neutralize,
        List<Vec3> probes,
        List<Electrode> electrodes,
        List<Antenna> antennas) {
    public Scenario {
        species = List.copyOf(species);
        probes = List.copyOf(probes);
        electrodes = List.copyOf(electrodes);
        antennas = List.copyOf(antennas);
    }
}
