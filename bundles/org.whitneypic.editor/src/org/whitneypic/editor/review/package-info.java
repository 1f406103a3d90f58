/** Finds what is wrong with cases, off the UI thread, and keeps their markers true. */
package org.whitneypic.editor.review;
