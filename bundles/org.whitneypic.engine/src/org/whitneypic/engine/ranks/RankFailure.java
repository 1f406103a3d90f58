package org.whitneypic.engine.ranks;

/** Another rank has failed. The message is its reason. */
public final class RankFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public RankFailure(String reason) {
        super(reason);
    }
}
