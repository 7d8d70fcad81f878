package io.dfs4j.projections;

/** A projection cannot be used, or cannot convert a point. The message names the projection and the cause. */
public final class ProjectionException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Makes one with this message. */
    public ProjectionException(String message) {
        super(message);
    }

    ProjectionException(String message, Throwable cause) {
        super(message, cause);
    }
}
