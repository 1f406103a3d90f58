/** Shows the manual, which is written in Markdown, with no need for a browser. */
package org.whitneypic.workbench.manual;
