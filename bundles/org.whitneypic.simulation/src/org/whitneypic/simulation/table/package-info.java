/** Applied fields from tables on a grid, as magnet codes export them, and the units of any table's columns. */
package org.whitneypic.simulation.table;
