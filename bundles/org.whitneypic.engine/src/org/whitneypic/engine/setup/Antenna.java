package org.whitneypic.engine.setup;

import java.util.Optional;
import org.whitneypic.mesh.Group;

/**
 * A prescribed current. The charge that it moves counts in Gauss' law.
 *
 * @param cells where it flows; everywhere if there are none
 * @param density J, in A/m²
 */
public record Antenna(Optional<Group> cells, VectorField density) {}
