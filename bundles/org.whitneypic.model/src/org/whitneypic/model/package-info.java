/**
 * What the generated model in {@code org.whitneypic.model.pic} needs beside it: its descriptions, names and scope. Only
 * {@link org.whitneypic.model.SnapshotFormats} is public API.
 */
package org.whitneypic.model;
