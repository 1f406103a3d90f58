package org.whitneypic.results;

/**
 * An instant at which a snapshot was stored.
 *
 * @param time in s
 */
public record Frame(long step, double time) {}
