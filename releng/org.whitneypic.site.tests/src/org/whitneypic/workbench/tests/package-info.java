/** Tests of the update site. They share their host's package, to drive the workbench with its helpers. */
package org.whitneypic.workbench.tests;
