/**
 * Draws meshes, fields and particles with no display. A {@link org.whitneypic.render.Renderer} turns a scene into
 * pixels, and a {@link org.whitneypic.render.Figure} puts axes and labels around them through a painter.
 *
 * <p>Colours are 0xRRGGBB. Sizes on the screen are in points, each of which is two pixels wide at 200% scaling.
 */
package org.whitneypic.render;
