/** An open case without widgets: its text, the model that follows it, and the file that stores it. */
package org.whitneypic.editor.session;
