/**
 * Loads a case, runs it and reads its results. Start with {@link org.whitneypic.api.Simulation} and
 * {@link org.whitneypic.api.Results}.
 *
 * <p>This package is public API. It works inside Eclipse, and in a plain program with the jars of the product's
 * {@code plugins} folder on its class path. Units are SI. No method takes or returns null.
 */
package org.whitneypic.api;
