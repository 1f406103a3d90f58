/** Sparse matrices and their solvers. Nothing here knows of meshes or fields. */
package org.whitneypic.engine.algebra;
