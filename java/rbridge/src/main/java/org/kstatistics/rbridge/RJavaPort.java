package org.kstatistics.rbridge;

import org.kstatistics.rbridge.functions.SharedVector;

/**
 * The session as rJava calls it; not for other callers.
 *
 * <p>Every object that rJava returns stays in Java's heap until R collects its handle, and the handle's finalizer would
 * call into a dead JVM in a forked child. So a reply is copied into a lasting buffer, and only the number of that
 * buffer is returned. R's {@code unserialize} ignores what follows a value.
 */
public final class RJavaPort {
    /** Buffer b has 256 * 4^b bytes. */
    private static final int SMALLEST_BITS = 8;

    private static final int BUFFERS = 7;

    /** Stands for the number of a buffer when a reply fits in none. */
    private static final int OVERSIZED = -1;

    private final Session session = new Session();
    private final byte[][] buffers = new byte[BUFFERS][];
    private byte[] oversized;

    public int start(byte[] request) {
        return store(session.start(request));
    }

    public int poll() {
        return store(session.poll());
    }

    public void put(double[] block) {
        session.put(block);
    }

    /** A vector of length one reaches Java as a number. */
    public void put(double value) {
        session.put(new double[] {value});
    }

    public void cancel() {
        session.cancel();
    }

    /** Whether R's vector at this address can be read in place, as these values. */
    public boolean findsInPlace(double address, double[] values) {
        return SharedVector.isAt((long) address, values);
    }

    /** A lasting buffer, or the last oversized reply. */
    public byte[] buffer(int number) {
        byte[] bytes = number == OVERSIZED ? oversized : buffers[number];
        oversized = null;
        return bytes;
    }

    private int store(byte[] reply) {
        for (int number = 0; number < BUFFERS; number++) {
            int size = 1 << SMALLEST_BITS + 2 * number;
            if (reply.length <= size) {
                if (buffers[number] == null) {
                    buffers[number] = new byte[size];
                }
                System.arraycopy(reply, 0, buffers[number], 0, reply.length);
                return number;
            }
        }
        oversized = reply;
        return OVERSIZED;
    }
}
