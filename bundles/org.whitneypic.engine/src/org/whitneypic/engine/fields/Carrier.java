package org.whitneypic.engine.fields;

/** Is told of the charge that a current carries along an electric unknown in a step. */
@FunctionalInterface
interface Carrier {
    void carry(int unknown, double charge);
}
