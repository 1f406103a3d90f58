package org.whitneypic.engine.emission;

/**
 * One side of a facet.
 *
 * @param cell the cell on that side
 * @param facet the corner of that cell which lies opposite
 */
public record Side(int cell, int facet) {}
