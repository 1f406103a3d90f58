/** Sweeps that the workbench runs or collects, and the view of their table and plot. */
package org.whitneypic.launch.sweep;
