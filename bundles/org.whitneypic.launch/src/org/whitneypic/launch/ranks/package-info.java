/** Runs on several ranks of this machine, started through Open MPI's {@code mpirun}. */
package org.whitneypic.launch.ranks;
