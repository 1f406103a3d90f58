/** Makes meshes: file readers and writers, and generators. */
package org.whitneypic.meshing;
