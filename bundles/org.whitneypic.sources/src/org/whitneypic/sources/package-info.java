/**
 * The built-in particle sources. They meet a run through the public source interface, as any plug-in does. Only the
 * source {@code file} uses more: Whitney's own readers of tables and of openPMD.
 */
package org.whitneypic.sources;
