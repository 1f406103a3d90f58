/** Widgets and colours that the editor and the views share. */
package org.whitneypic.ui;
