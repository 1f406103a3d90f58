/**
 * The particle-in-cell scheme. A device is turned into a {@link org.whitneypic.engine.Discretization}, a {@link
 * org.whitneypic.engine.Loader} takes the particles at t = 0, and the {@link org.whitneypic.engine.Engine} steps.
 */
package org.whitneypic.engine;
