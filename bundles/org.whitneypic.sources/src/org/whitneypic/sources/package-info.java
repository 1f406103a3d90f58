/** The built-in particle sources. They use the public source interface only, as any plug-in does. */
package org.whitneypic.sources;
