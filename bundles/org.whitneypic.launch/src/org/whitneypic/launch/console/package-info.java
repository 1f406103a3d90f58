/** A console for each run. */
package org.whitneypic.launch.console;
