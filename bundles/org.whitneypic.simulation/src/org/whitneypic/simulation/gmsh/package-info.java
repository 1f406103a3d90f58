/** Gmsh as the mesher of scripts and STEP files. Only {@link org.whitneypic.simulation.gmsh.Gmsh#mesh} runs a file. */
package org.whitneypic.simulation.gmsh;
