/**
 * Whitney forms on a mesh: their numbering, incidence and Hodge matrices, and the ways between unknowns and fields.
 *
 * <p>Every cell has six electric and four magnetic forms. In a tetrahedron they belong to its edges and to the faces
 * opposite its corners. A triangle is a prism 1 m deep: its electric forms belong to its three edges and then to the
 * lines along z through its three corners, and its magnetic ones to the three side faces opposite its corners and then
 * to the triangle itself. Corners ascend, and orient everything.
 */
package org.whitneypic.engine.forms;
