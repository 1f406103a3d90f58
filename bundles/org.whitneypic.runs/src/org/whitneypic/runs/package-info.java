/** Live and stored runs as views see them: in reduced copies of bounded size, which never hold up the engine. */
package org.whitneypic.runs;
