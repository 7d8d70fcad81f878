package io.dfs4j.cli.common;

/** A mistake in a command's arguments or input. Its message is all that the user sees. */
public final class UserError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UserError(String message) {
        super(message);
    }

    public UserError(String message, Throwable cause) {
        super(message, cause);
    }
}
