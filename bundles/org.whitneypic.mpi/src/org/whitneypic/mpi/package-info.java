/** The engine's exchange over Open MPI, which is called through {@code java.lang.foreign}. */
package org.whitneypic.mpi;
