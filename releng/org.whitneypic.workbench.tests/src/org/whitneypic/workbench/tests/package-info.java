/** Tests that drive the real widgets of the running workbench, on its UI thread. */
package org.whitneypic.workbench.tests;
