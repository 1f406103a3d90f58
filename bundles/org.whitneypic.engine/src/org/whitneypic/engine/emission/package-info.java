/** How particles are born while a run goes on. */
package org.whitneypic.engine.emission;
