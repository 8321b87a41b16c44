package org.kstatistics.rbridge;

import java.util.concurrent.CancellationException;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.rbridge.functions.Call;
import org.kstatistics.rbridge.functions.Functions;
import org.kstatistics.rbridge.functions.Host;
import org.kstatistics.rbridge.values.RValue;
import org.kstatistics.rbridge.values.Type;
import org.kstatistics.rbridge.values.WireReader;
import org.kstatistics.rbridge.values.WireWriter;

/** One attempt to answer a request, under the limits that it carries. */
abstract class Job extends Budget implements Host {
    private static final String OPTION = "kStatisticsJ.";
    private static final Limit[] LIMITS = Limit.values();

    private final byte[] request;
    private final StringBuilder printed = new StringBuilder();

    /** The values of R's options, in the order of the limits. */
    private RValue options = RValue.NULL;

    Job(byte[] request) {
        this.request = request;
    }

    /** Passes on a reply that does not end the call. */
    abstract void deliver(byte[] reply);

    double fractionDone() {
        return 0;
    }

    /** The last reply. */
    final byte[] answer() {
        try {
            return reply("value", apply(this::compute));
        } catch (CancellationException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            return failure(e.getMessage());
        } catch (OutOfMemoryError e) {
            return failure("Java ran out of memory: its heap has "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB. Ask for less, or restart R and run options(java.parameters = \"-Xmx4g\")"
                    + " before any package starts Java");
        } catch (StackOverflowError e) {
            return failure("The input is nested past the limit of the engine's stack, which no option raises");
        } catch (RuntimeException e) {
            return failure("kStatisticsJ has an internal fault; please report this call (" + e.getMessage() + ")");
        }
    }

    private RValue compute() {
        WireReader in = new WireReader(request);
        in.enterList(3);
        RValue name = in.read();
        options = in.read();
        if (name.type() != Type.STRING || name.length() != 1 || name.text(0) == null) {
            throw new IllegalArgumentException("The request names no function");
        }
        return Functions.call(name.text(0), new Call(in.read(), this));
    }

    final byte[] failure(String message) {
        return reply("error", RValue.strings(message));
    }

    private byte[] reply(String kind, RValue payload) {
        RValue output = printed.isEmpty() ? RValue.NULL : RValue.strings(printed.toString());
        printed.setLength(0);
        return encode(kind, payload, output);
    }

    final byte[] encode(String kind, RValue payload, RValue output) {
        RValue reply = RValue.list(RValue.strings(kind), payload, output, RValue.of(fractionDone()));
        return WireWriter.write(reply, WireReader.byteOrder(request));
    }

    @Override
    public final void print(CharSequence text) {
        if (printed.append(text).length() >= PIECE_WEIGHT) {
            sendPiece(RValue.NULL);
        }
    }

    @Override
    public final void sendPiece(RValue piece) {
        deliver(reply("piece", piece));
    }

    @Override
    public final void askForData(RValue blocks) {
        deliver(reply("data", blocks));
    }

    @Override
    public double allowed(Limit limit) {
        RValue option = options.length() == LIMITS.length ? options.get(limit.ordinal()) : RValue.NULL;
        if (option == RValue.NULL) {
            return super.allowed(limit);
        }
        if (!option.type().isReal() || option.length() != 1 || !(option.number(0) > 0)) {
            throw new IllegalArgumentException(
                    "The option " + OPTION + limit.setting() + " must be one positive number");
        }
        return option.number(0);
    }

    @Override
    protected final String howToRaise(Limit limit) {
        return "options(" + OPTION + limit.setting() + " = ...)";
    }
}
