/** The Fields view: a run's fields and particles on its mesh, live or from its snapshots. */
package org.whitneypic.views.fields;
