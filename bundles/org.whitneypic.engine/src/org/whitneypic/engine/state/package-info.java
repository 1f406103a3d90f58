/** How a run's state is stored and taken up again. */
package org.whitneypic.engine.state;
