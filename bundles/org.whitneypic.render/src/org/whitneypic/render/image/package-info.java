/** Paints into images with Java2D, which needs no display. */
package org.whitneypic.render.image;
