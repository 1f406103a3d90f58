/** Turns a run's diagnostics and particles into charts, in SI units, for any toolkit to draw. */
package org.whitneypic.render.chart;
