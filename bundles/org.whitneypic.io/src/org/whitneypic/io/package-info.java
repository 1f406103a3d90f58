/** Files as people save them, and what is wrong with them. */
package org.whitneypic.io;
