/** Declarations of values, shared by the model's attributes and the parameters of particle sources. */
package org.whitneypic.model.parameter;
