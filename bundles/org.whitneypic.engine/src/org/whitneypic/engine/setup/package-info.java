/** What a run is made from: immutable values in SI units. */
package org.whitneypic.engine.setup;
