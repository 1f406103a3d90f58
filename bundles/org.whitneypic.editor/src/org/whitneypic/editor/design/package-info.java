/** The Design page: a case's tree, the form of the selected node, the mesh and the estimates. */
package org.whitneypic.editor.design;
