package org.whitneypic.meshing.geometry;

import java.util.Optional;

/**
 * A side of a shape.
 *
 * @param name that of the facet group which it joins
 */
public record Side(Curve curve, Optional<String> name) {}
