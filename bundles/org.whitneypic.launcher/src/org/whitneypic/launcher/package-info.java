/** What the start script runs: it starts Equinox, and in it the application. */
package org.whitneypic.launcher;
