/** The Runs view, and the search for run folders. */
package org.whitneypic.launch.view;
