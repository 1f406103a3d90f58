/** Seeded mutation of valid files, for the tests of every reader. It is compiled with each bundle's tests. */
package org.whitneypic.fuzzing;
