/** An immutable simplicial mesh: topology, geometry, named groups and point location. */
package org.whitneypic.mesh;
