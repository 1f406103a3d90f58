/** Formulas: kept as they were typed, and bound to a case's variables to be evaluated. */
package org.whitneypic.model.formula;
