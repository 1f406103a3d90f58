package org.whitneypic.engine.setup;

import org.whitneypic.mesh.Group;

/**
 * What fills a region.
 *
 * @param cells where materials overlap, the first one counts
 * @param permittivity relative
 * @param permeability relative
 * @param conductivity in S/m
 * @param absorbs whether particles stop at its surface, and charge it up
 */
public record Material(Group cells, double permittivity, double permeability, double conductivity, boolean absorbs) {}
