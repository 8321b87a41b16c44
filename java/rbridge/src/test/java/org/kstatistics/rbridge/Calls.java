package org.kstatistics.rbridge;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.kstatistics.rbridge.values.RValue;
import org.kstatistics.rbridge.values.Type;
import org.kstatistics.rbridge.values.WireReader;
import org.kstatistics.rbridge.values.WireWriter;

/** Calls the engine as the R package does, with small data. */
final class Calls {
    private Calls() {}

    /** A value or an error, what was printed, and the warnings. */
    record Outcome(RValue value, String error, String printed, List<String> warnings) {}

    static byte[] request(String function, RValue... arguments) {
        Map<String, RValue> request = new LinkedHashMap<>();
        request.put("name", RValue.strings(function));
        request.put("arguments", RValue.list(arguments));
        return WireWriter.write(RValue.fields(request), ByteOrder.BIG_ENDIAN);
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
            reply.field("printed").items().forEach(text -> printed.append(text.text(0)));
            List<String> warnings = reply.field("warnings").items().stream()
                    .map(text -> text.text(0))
                    .toList();
            if (reply.field("error") != RValue.NULL) {
                return new Outcome(null, reply.field("error").text(0), printed.toString(), warnings);
            }
            if (reply.field("progress") == RValue.NULL) {
                RValue last = reply.field("value");
                return new Outcome(pieces.isEmpty() ? last : joined(pieces, last), null, printed.toString(), warnings);
            }
            pieces.addAll(reply.field("piece").items());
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
        if (type.compareTo(Type.COMPLEX) > 0) {
            String refusal = "The data must be numeric, but they hold " + type.label() + " values";
            return RValue.fields(Map.of("refusal", RValue.strings(refusal)));
        }
        return RValue.fields(Map.of(
                "kind", RValue.strings(kind),
                "rows", RValue.of(rows),
                "width", RValue.of(widths[0], widths[widths.length - 1]),
                "real", each(values, value -> value.number(0)),
                "imaginary", type == Type.COMPLEX ? each(values, value -> value.imaginary(0)) : RValue.NULL));
    }

    private static RValue each(List<RValue> values, ToDoubleFunction<RValue> part) {
        return RValue.of(values.stream().mapToDouble(part).toArray());
    }
}
