package org.kstatistics.rbridge;

/**
 * The engine of one R session. R starts a call, and polls until a reply is a value or an error.
 *
 * <p>A request is the serialized {@code list(function name, limits, arguments)}. A reply is {@code list(kind, payload,
 * text to print, fraction done)}, of one of these kinds:
 *
 * <ul>
 *   <li>"value" and "error" end the call;
 *   <li>"piece" holds the next part of a long list or text, which the value will finish;
 *   <li>"data" asks R to {@link #put} blocks of the observations;
 *   <li>"wait" lets R look for Ctrl-C.
 * </ul>
 */
final class Session {
    private static final long POLL_MILLIS = 50;

    private ThreadedJob job;

    /**
     * A quick call is answered on the caller's thread. One that turns out slow starts afresh on a thread of its own.
     */
    byte[] start(byte[] request) {
        cancel();
        byte[] reply = new InlineJob(request).attempt();
        if (reply != null) {
            return reply;
        }
        job = ThreadedJob.start(request);
        return poll();
    }

    byte[] poll() {
        if (job == null) {
            return new InlineJob(new byte[0]).failure("The call was stopped by another call to kStatisticsJ");
        }
        return job.nextReply(POLL_MILLIS);
    }

    void put(double[] block) {
        if (job != null) {
            job.put(block);
        }
    }

    void cancel() {
        if (job != null) {
            job.cancel();
            job = null;
        }
    }
}
