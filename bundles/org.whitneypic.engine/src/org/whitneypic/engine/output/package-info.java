/** What a run reports: copies of its state at a whole step, in SI units. */
package org.whitneypic.engine.output;
