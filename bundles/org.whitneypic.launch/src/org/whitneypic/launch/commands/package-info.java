/** The Run menu and toolbar, and the question on closing the workbench. */
package org.whitneypic.launch.commands;
