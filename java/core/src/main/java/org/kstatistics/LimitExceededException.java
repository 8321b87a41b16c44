package org.kstatistics;

/**
 * A call was refused, because it would pass a limit on size or work, or need more memory than the heap has. The message
 * gives the size asked for, and the system property or JVM option that raises the limit, such as {@code
 * -Dkstatistics.maxWork=1e14}.
 */
public final class LimitExceededException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a message for the user. */
    public LimitExceededException(String message) {
        super(message);
    }
}
