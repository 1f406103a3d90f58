/** {@code benchmarks/kernels}: times the engine's steps with JMH. */
package org.whitneypic.benchmarks.kernels;
