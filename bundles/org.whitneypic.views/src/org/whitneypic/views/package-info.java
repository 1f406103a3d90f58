/** What the views of a run share. */
package org.whitneypic.views;
