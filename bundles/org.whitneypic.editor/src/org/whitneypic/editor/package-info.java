/** The case editor: its pages, the session that they share, and the Outline and Properties views' contents. */
package org.whitneypic.editor;
