/**
 * Particles, binned by cell, with barycentric coordinates as their position. Cells are cut into tiles whose number does
 * not depend on the threads. A tile owns its bins and its cells' currents, and hands on what leaves it in a fixed
 * order.
 */
package org.whitneypic.engine.particles;
