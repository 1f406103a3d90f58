/** The part of VTK's XML formats that snapshots use: unstructured grids of one cell shape, and collections of them. */
package org.whitneypic.results.vtk;
