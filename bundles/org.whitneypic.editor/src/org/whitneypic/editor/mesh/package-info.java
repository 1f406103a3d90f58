/** The widgets that show a mesh file: its picture, its figures, its groups and its worst cells. */
package org.whitneypic.editor.mesh;
