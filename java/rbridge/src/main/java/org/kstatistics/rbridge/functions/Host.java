package org.kstatistics.rbridge.functions;

import org.kstatistics.rbridge.values.RValue;

/** What a running function can ask of R. */
public interface Host {
    /** About how many words or characters one reply should hold. */
    int PIECE_WEIGHT = 28_000;

    void print(CharSequence text);

    /** Raises an R warning when the call ends; the same text is raised once. */
    void warn(String text);

    /** Says that the result will take several pieces, before any work is spent on it. */
    default void expectPieces() {}

    /** Sends the next part of the list or the text that the function will return. */
    void sendPiece(RValue piece);

    /** Asks for blocks of R's large vectors, which {@link #nextBlock} then gives one by one. */
    void askForData(RValue blocks);

    double[] nextBlock();
}
