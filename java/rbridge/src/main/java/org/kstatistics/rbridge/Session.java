package org.kstatistics.rbridge;

/**
 * The engine of one R session. R starts a call, and polls until a reply is a value or an error.
 *
 * <p>A request is the serialized {@code list(name, limits, arguments)}, with those names. A reply is a list with only
 * those of these fields that apply:
 *
 * <ul>
 *   <li>{@code value} or {@code error} ends the call, and {@code warnings} come with either;
 *   <li>{@code progress}, the fraction done, is in every other reply. Alone, it lets R look for Ctrl-C;
 *   <li>{@code piece} is the next part of a long list or text, which the value will finish;
 *   <li>{@code blocks} asks R to {@link #put} parts of its large vectors;
 *   <li>{@code printed} is text for R's console.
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
