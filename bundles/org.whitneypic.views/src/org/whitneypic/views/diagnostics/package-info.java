/** The Diagnostics view: charts of the chosen run, drawn by SWTChart. */
package org.whitneypic.views.diagnostics;
