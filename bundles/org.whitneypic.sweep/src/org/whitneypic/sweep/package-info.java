/** Runs a case for many values of its variables, here or through Slurm, and collects a table and a plot. */
package org.whitneypic.sweep;
