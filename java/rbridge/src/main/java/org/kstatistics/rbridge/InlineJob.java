package org.kstatistics.rbridge;

import java.util.concurrent.CancellationException;
import org.kstatistics.internal.numbers.Limit;

/** Tries a call on R's own thread, where it cannot be stopped, and gives up as soon as it shows itself to be long. */
final class InlineJob extends Job {
    private static final long PATIENCE_NANOS = 60_000_000;
    private static final double MOST_STEPS = 3e7;
    private static final double MOST_SIZE = 2e5;

    /** R's thread has a small stack. */
    private static final double MOST_DEPTH = 200;

    private final long deadline = System.nanoTime() + PATIENCE_NANOS;

    InlineJob(byte[] request) {
        super(request);
    }

    /** The reply, or null if the call needs a thread. */
    byte[] attempt() {
        try {
            return answer();
        } catch (CancellationException e) {
            return null;
        }
    }

    @Override
    public void checkpoint() {
        giveUpIf(System.nanoTime() - deadline > 0);
    }

    @Override
    public double allowed(Limit limit) {
        double allowed = super.allowed(limit);
        giveUpIf(limit == Limit.DEPTH && allowed > MOST_DEPTH);
        return allowed;
    }

    @Override
    protected void granted(Limit limit, double amount) {
        giveUpIf(limit == Limit.WORK && amount > MOST_STEPS || limit == Limit.SIZE && amount > MOST_SIZE);
    }

    @Override
    byte[] outOfStack() {
        throw new CancellationException();
    }

    @Override
    void deliver(byte[] reply) {
        throw new CancellationException();
    }

    @Override
    public void expectPieces() {
        throw new CancellationException();
    }

    @Override
    public double[] nextBlock() {
        throw new CancellationException();
    }

    private static void giveUpIf(boolean condition) {
        if (condition) {
            throw new CancellationException();
        }
    }
}
