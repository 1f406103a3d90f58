/** {@code benchmarks/speed}: times the product, as a process, on generated cases. */
package org.whitneypic.benchmarks.speed;
