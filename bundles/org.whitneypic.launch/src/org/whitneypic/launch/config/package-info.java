/** The launch configuration type: its settings, tab, shortcut and delegate. */
package org.whitneypic.launch.config;
