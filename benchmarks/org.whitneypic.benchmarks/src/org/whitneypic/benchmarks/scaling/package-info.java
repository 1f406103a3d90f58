/** {@code benchmarks/scaling}: counts what the ranks of a large run would send, and predicts its time a step. */
package org.whitneypic.benchmarks.scaling;
