/**
 * Meshes from shapes. The shapes' sides are cut where they meet, and divided by the wanted size. Tinfour triangulates
 * those points, a front then advances inwards, and Delaunay refinement and smoothing follow.
 */
package org.whitneypic.meshing.geometry;
