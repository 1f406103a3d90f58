/** Whitney's perspectives, and what its wizards and pages share. All of this bundle suits any Eclipse. */
package org.whitneypic.workbench;
