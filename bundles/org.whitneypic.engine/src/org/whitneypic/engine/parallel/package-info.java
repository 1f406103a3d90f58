/** Threads that share a step's work without changing its result. */
package org.whitneypic.engine.parallel;
