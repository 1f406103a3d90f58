/** Brings cases from any folder into the workspace, and opens them. */
package org.whitneypic.workbench.files;
