/**
 * A run's folder: {@link org.whitneypic.results.RunFolder} writes one, and {@link org.whitneypic.results.StoredRun}
 * reads it back, also while the run goes on.
 */
package org.whitneypic.results;
