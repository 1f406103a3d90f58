/** Drawing a geometry on the canvas, and picking facets on a mesh. Lengths are in the mesh's unit. */
package org.whitneypic.editor.design.sketch;
