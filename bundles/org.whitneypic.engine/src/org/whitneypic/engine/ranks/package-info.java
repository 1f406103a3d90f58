/** One run on several processes: how they talk, and which of them owns what. */
package org.whitneypic.engine.ranks;
