/** The installed particle sources and mesh readers, as the extension registry declares them. */
package org.whitneypic.simulation.catalog;
