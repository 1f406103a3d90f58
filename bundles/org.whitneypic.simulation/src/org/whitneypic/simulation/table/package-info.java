/** Applied fields from tables on a grid, as magnet codes export them. */
package org.whitneypic.simulation.table;
