/** What the benchmarks share. They are for developers, and no part of the product. */
package org.whitneypic.benchmarks;
