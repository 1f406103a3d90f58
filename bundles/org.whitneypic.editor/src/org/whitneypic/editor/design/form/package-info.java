/** Forms, built from the model's annotations and from the parameters that sources declare. */
package org.whitneypic.editor.design.form;
