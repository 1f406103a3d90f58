/** What a plug-in needs to read a format of mesh file. This is public API. */
package org.whitneypic.simulation.mesh;
