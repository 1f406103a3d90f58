/** Runs a case's particle sources: the side of the source interface that Whitney implements. */
package org.whitneypic.simulation.loading;
