/** What the generated model in {@code org.whitneypic.model.pic} needs beside it: its descriptions, names and scope. */
package org.whitneypic.model;
