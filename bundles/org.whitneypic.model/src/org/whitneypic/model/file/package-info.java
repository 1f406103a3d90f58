/** The case file: read strictly, and saved with no change beyond the user's edits. */
package org.whitneypic.model.file;
