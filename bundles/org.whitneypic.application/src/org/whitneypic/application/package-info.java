/** Whitney as a product of its own: its window, menus and branding. A plain Eclipse has no use for this bundle. */
package org.whitneypic.application;
