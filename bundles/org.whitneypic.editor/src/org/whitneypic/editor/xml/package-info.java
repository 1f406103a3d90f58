/** The editor's XML page. */
package org.whitneypic.editor.xml;
