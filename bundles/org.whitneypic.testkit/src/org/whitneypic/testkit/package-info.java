/**
 * Runs a particle source on a small mesh, in a plain unit test. Start with {@link org.whitneypic.testkit.Trial}.
 *
 * <p>It needs no OSGi, only the jars in the product's {@code plugins} folder on the class path. This package is public
 * API. Whitney implements its interfaces, and may add methods to them.
 */
package org.whitneypic.testkit;
