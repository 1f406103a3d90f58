/**
 * The public interface for particle sources.
 *
 * <p>A plug-in implements {@link org.whitneypic.simulation.source.ParticleSource} and declares it, with its parameters,
 * at the extension point {@code org.whitneypic.simulation.particleSources}. Whitney implements every other interface
 * here, and may add methods to them.
 *
 * <p>Units are SI, and temperatures are in eV. A triangle mesh is a slab 1 m deep in which z stays 0.
 */
package org.whitneypic.simulation.source;
