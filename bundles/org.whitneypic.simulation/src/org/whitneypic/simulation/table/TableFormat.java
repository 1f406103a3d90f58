package org.whitneypic.simulation.table;

/**
 * What a case says about a table that the file may not.
 *
 * @param metresPerUnit for coordinates whose header names no unit
 * @param columns a header to use in place of the file's own, or empty
 */
public record TableFormat(double metresPerUnit, String columns) {}
