/** What the case editor shows in the Outline and Properties views. */
package org.whitneypic.editor.views;
