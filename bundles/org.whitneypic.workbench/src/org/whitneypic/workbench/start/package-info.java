/** The ways to a first case: the page of examples and the wizards. */
package org.whitneypic.workbench.start;
