package org.kstatistics.rbridge;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.kstatistics.rbridge.values.RValue;
import org.kstatistics.rbridge.values.Type;
import org.kstatistics.rbridge.values.WireReader;
import org.kstatistics.rbridge.values.WireWriter;

/** Calls the engine as the R package does, with small data. */
final class Calls {
    private Calls() {}

    /** A value or an error, and what was printed. */
    record Outcome(RValue value, String error, String printed) {}

    static byte[] request(String function, RValue... arguments) {
        return WireWriter.write(
                RValue.list(RValue.strings(function), RValue.NULL, RValue.list(arguments)), ByteOrder.BIG_ENDIAN);
    }

    static Outcome call(String function, RValue... arguments) {
        return send(request(function, arguments));
    }

    static Outcome send(byte[] request) {
        Session session = new Session();
        StringBuilder printed = new StringBuilder();
        List<RValue> pieces = new ArrayList<>();
        for (byte[] bytes = session.start(request); ; bytes = session.poll()) {
            RValue reply = new WireReader(bytes).read();
            String kind = reply.get(0).text(0);
            RValue payload = reply.get(1);
            reply.get(2).items().forEach(text -> printed.append(text.text(0)));
            if (kind.equals("error")) {
                return new Outcome(null, payload.text(0), printed.toString());
            }
            if (kind.equals("value")) {
                return new Outcome(pieces.isEmpty() ? payload : joined(pieces, payload), null, printed.toString());
            }
            pieces.addAll(payload.items());
        }
    }

    private static RValue joined(List<RValue> pieces, RValue last) {
        pieces.addAll(last.items());
        return last.type() == Type.LIST
                ? RValue.list(pieces)
                : RValue.noquote(pieces.stream().map(piece -> piece.text(0)).collect(Collectors.joining()));
    }

    /** What the R function {@code observations} makes of data. */
    static RValue described(RValue data) {
        if (data == RValue.NULL) {
            return data;
        }
        RValue dim = data.attribute("dim");
        boolean frame = data.attribute("class") != RValue.NULL;
        boolean list = data.type() == Type.LIST && !frame;
        String kind = frame ? "frame" : list ? "list" : dim != RValue.NULL ? "matrix" : "vector";
        double rows = frame ? data.get(0).length() : dim != RValue.NULL ? dim.number(0) : data.length();
        List<RValue> values =
                data.items().stream().flatMap(item -> item.items().stream()).toList();
        double[] widths = list && rows > 0
                ? data.items().stream().mapToDouble(RValue::length).sorted().toArray()
                : new double[] {rows == 0 ? 1 : values.size() / rows};
        Type type = values.stream().map(RValue::type).reduce(Type.DOUBLE, (a, b) -> a.compareTo(b) > 0 ? a : b);
        DoubleStream imaginary =
                values.stream().filter(value -> type == Type.COMPLEX).mapToDouble(value -> value.imaginary(0));
        RValue inline = type.compareTo(Type.COMPLEX) > 0
                ? RValue.NULL
                : RValue.of(DoubleStream.concat(values.stream().mapToDouble(value -> value.number(0)), imaginary)
                        .toArray());
        return RValue.list(
                RValue.strings(kind),
                RValue.strings(type.label()),
                RValue.of(rows),
                RValue.of(widths[0], widths[widths.length - 1]),
                inline,
                RValue.NULL);
    }
}
