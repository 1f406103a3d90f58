/** The installed types of particle source, as the extension registry declares them. */
package org.whitneypic.simulation.catalog;
