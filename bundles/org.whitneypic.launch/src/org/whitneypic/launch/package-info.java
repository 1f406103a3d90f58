/** What the parts of launching share: icons, and the way from a path to the workspace and its editors. */
package org.whitneypic.launch;
