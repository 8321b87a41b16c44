package org.kstatistics.rbridge;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.rbridge.functions.Call;
import org.kstatistics.rbridge.functions.Functions;
import org.kstatistics.rbridge.functions.Host;
import org.kstatistics.rbridge.values.RValue;
import org.kstatistics.rbridge.values.Type;
import org.kstatistics.rbridge.values.WireReader;
import org.kstatistics.rbridge.values.WireWriter;

/** One attempt to answer a request from R, under the limits on work and size that R sent with the request. */
abstract class Job extends Budget implements Host {
    private static final String OPTION = "kStatisticsJ.";

    /** The search for an exception's root cause stops after this many, because a chain of causes can be circular. */
    private static final int MOST_CAUSES = 20;

    private final byte[] request;
    private final StringBuilder printed = new StringBuilder();

    private final Set<String> warnings = new LinkedHashSet<>();

    /** The values of the R options that set the limits, each under the name that {@link Limit#setting} gives. */
    private RValue options = RValue.NULL;

    Job(byte[] request) {
        this.request = request;
    }

    /** Queues a reply for R to collect. */
    abstract void deliver(byte[] reply);

    double fractionDone() {
        return 0;
    }

    /** Runs the call, and returns its last reply, which holds either the value or the message of an R error. */
    final byte[] answer() {
        try {
            return lastReply(withPrinted("value", apply(this::compute)));
        } catch (CancellationException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            return e.getMessage() == null ? internalFault(e) : failure(e.getMessage());
        } catch (OutOfMemoryError e) {
            return outOfMemory(e);
        } catch (StackOverflowError e) {
            return outOfStack();
        } catch (RuntimeException | AssertionError | LinkageError e) {
            return internalFault(e);
        }
    }

    /** Reports Java's own words and the size of the heap, from which R makes the message and its advice. */
    private byte[] outOfMemory(OutOfMemoryError error) {
        Map<String, RValue> reply = withPrinted("error", RValue.strings(error.toString()));
        reply.put("heap", RValue.of((double) (Runtime.getRuntime().maxMemory() >> 20)));
        return lastReply(reply);
    }

    /** The reply for a bug in the engine. It names the exception, its root cause, and the line where that arose. */
    private byte[] internalFault(Throwable fault) {
        Throwable root = Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .reduce(fault, (outer, inner) -> inner);
        String place = Arrays.stream(root.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.kstatistics."))
                .findFirst()
                .map(frame -> " at " + frame)
                .orElse("");
        return failure("kStatisticsJ has an internal fault; please report this call, with this text: " + fault
                + (root == fault ? "" : ", caused by " + root) + place + ", on Java " + Runtime.version());
    }

    byte[] outOfStack() {
        return failure("The input is nested past the limit of the engine's stack, and no option raises that limit");
    }

    private RValue compute() {
        WireReader in = new WireReader(request);
        RValue fields = in.read();
        RValue name = fields.field("name");
        if (name.type() != Type.STRING || name.length() != 1 || name.text(0) == null) {
            throw new IllegalArgumentException("The request names no function");
        }
        options = fields.field("limits");
        Limit.DEPTH.require("Reading the arguments", "at least ", in.deepest() - 1);
        return Functions.call(name.text(0), new Call(fields.field("arguments"), this));
    }

    final byte[] failure(String message) {
        return lastReply(withPrinted("error", RValue.strings(message)));
    }

    private byte[] lastReply(Map<String, RValue> reply) {
        if (!warnings.isEmpty()) {
            reply.put("warnings", RValue.strings(warnings.toArray(new String[0])));
        }
        return encode(reply);
    }

    private byte[] interimReply(String field, RValue content) {
        Map<String, RValue> reply = withPrinted(field, content);
        reply.put("progress", RValue.of(fractionDone()));
        return encode(reply);
    }

    private Map<String, RValue> withPrinted(String field, RValue content) {
        Map<String, RValue> reply = new LinkedHashMap<>();
        reply.put(field, content);
        if (!printed.isEmpty()) {
            reply.put("printed", RValue.strings(printed.toString()));
            printed.setLength(0);
        }
        return reply;
    }

    final byte[] encode(Map<String, RValue> reply) {
        return WireWriter.write(RValue.fields(reply), WireReader.byteOrder(request));
    }

    @Override
    public final void print(CharSequence text) {
        if (printed.append(text).length() >= PIECE_WEIGHT) {
            sendPiece(RValue.NULL);
        }
    }

    @Override
    public final void warn(String text) {
        warnings.add(text);
    }

    @Override
    public final void sendPiece(RValue piece) {
        deliver(interimReply("piece", piece));
    }

    @Override
    public final void askForChunks(RValue chunks) {
        deliver(interimReply("chunks", chunks));
    }

    @Override
    public double allowed(Limit limit) {
        RValue option = options.field(limit.setting());
        if (option == RValue.NULL) {
            return super.allowed(limit);
        }
        if (!option.type().isReal() || option.length() != 1 || !(option.number(0) > 0)) {
            throw new IllegalArgumentException(
                    "The option " + OPTION + limit.setting() + " must be one positive number");
        }
        return option.number(0);
    }

    /** Returns a placeholder that R replaces by its advice, since only R knows the user's settings and memory caps. */
    @Override
    protected final String howToEnlargeHeap(String option) {
        return "<heap " + option + ">";
    }

    @Override
    protected final String howToRaise(Limit limit) {
        return "options(" + OPTION + limit.setting() + " = ...)";
    }
}
