/** Particles in HDF5 files that follow the openPMD standard, version 1. Only this package uses jHDF. */
package org.whitneypic.results.openpmd;
