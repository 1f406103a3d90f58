/** Draws a run's results into image files with Java2D, which needs no display. */
package org.whitneypic.cli.plot;
