/** Gives the mesh element of a case its values: shapes for the mesher, and the facets of picked groups. */
package org.whitneypic.model.geometry;
