package org.kstatistics.rbridge;

/**
 * The engine of one R session, which runs one call at a time. R starts a call, and then polls until a reply holds a
 * value or the message of an R error.
 *
 * <p>A request is the serialized R list {@code list(name, limits, arguments)}, with those names. A reply is a
 * serialized R list that has only those of the following fields that apply:
 *
 * <ul>
 *   <li>{@code value} is the result, and ends the call.
 *   <li>{@code error} is the message of an R error, and also ends the call. It may hold a placeholder such as
 *       {@code <heap -Xmx2g>}, which R replaces by advice on how to get a heap of that size.
 *   <li>{@code heap} is the size of the heap in megabytes, if Java has run out of memory. The error then holds only
 *       Java's own words, and R writes the message.
 *   <li>{@code warnings} are messages that come with the value or the error.
 *   <li>{@code progress} is the fraction of the work that is done. Every reply that does not end the call has it. A
 *       reply with nothing else gives R a chance to check for Ctrl-C.
 *   <li>{@code piece} is the next part of a long list or text. The value is then its last part.
 *   <li>{@code chunks} says which parts of its large vectors R must now send with {@link #put}.
 *   <li>{@code printed} is text for R's console.
 * </ul>
 */
final class Session {
    private static final long POLL_MILLIS = 50;

    private ThreadedJob job;

    /**
     * Starts a call, and returns its first reply. A quick call is answered on the caller's thread. A call that proves
     * to be slow is started again on a thread of its own.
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

    void put(double[] chunk) {
        if (job != null) {
            job.put(chunk);
        }
    }

    void cancel() {
        if (job != null) {
            job.cancel();
            job = null;
        }
    }
}
