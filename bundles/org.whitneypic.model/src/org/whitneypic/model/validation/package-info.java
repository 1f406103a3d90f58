/** The rules that a case must meet, the same for the command and the editor. */
package org.whitneypic.model.validation;
