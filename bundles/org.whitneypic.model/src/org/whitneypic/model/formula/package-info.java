/**
 * Formulas: kept as they were typed, and bound to a case's variables to be evaluated. Only {@code Formula} and
 * {@code FormulaVector} are public API.
 */
package org.whitneypic.model.formula;
