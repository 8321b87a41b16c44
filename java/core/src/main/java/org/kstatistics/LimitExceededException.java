package org.kstatistics;

/**
 * Thrown when a call is refused because it would exceed a limit on size or work, or would need more memory than the
 * heap has. The message says how much the call needs, and names the system property or JVM option that raises the
 * limit, such as {@code -Dkstatistics.maxWork=1e14}. If the call started and then filled the heap, the cause is Java's
 * {@link OutOfMemoryError}.
 */
public final class LimitExceededException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a message for the user. */
    public LimitExceededException(String message) {
        super(message);
    }
}
