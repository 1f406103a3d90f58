/** The {@code whitney} command. It needs no display, and prints only results on standard output. */
package org.whitneypic.cli;
