/** What the Design page shows of a case and the edits that it makes, with no widgets. */
package org.whitneypic.editor.design.content;
