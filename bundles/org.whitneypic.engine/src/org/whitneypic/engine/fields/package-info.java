/** Maxwell's equations on the unknowns: their matrices, the leap-frog update, Gauss' law and the energy balance. */
package org.whitneypic.engine.fields;
