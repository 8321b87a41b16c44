package org.kstatistics.internal.text;

/** Text that does not follow the grammar that it was read by. */
public final class SyntaxException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    SyntaxException(String message) {
        super(message);
    }
}
