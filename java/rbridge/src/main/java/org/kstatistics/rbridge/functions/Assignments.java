package org.kstatistics.rbridge.functions;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.kstatistics.internal.numbers.Quotient;
import org.kstatistics.internal.text.Arithmetic;
import org.kstatistics.rbridge.values.RValue;
import org.kstatistics.rbridge.values.Type;

/** Values for the symbols of a polynomial, from vectors or from text such as "f[1]=1/2, g[1,0]=-2". */
final class Assignments {
    private static final int TYPO_DISTANCE = 2;
    private static final int SYMBOLS_SHOWN = 20;

    private final Map<String, Quotient> values = new LinkedHashMap<>();
    private final Map<String, String> texts = new HashMap<>();
    private final Numbers numbers = new Numbers();

    static boolean isText(Argument argument) {
        RValue value = argument.value();
        return value.type() == Type.STRING
                && value.length() > 0
                && String.valueOf(value.text(0)).contains("=");
    }

    Map<String, Quotient> values() {
        return values;
    }

    Numbers numbers() {
        return numbers;
    }

    /** Takes text, or else one element of a vector for each symbol. */
    void add(Argument argument, List<String> symbols) {
        if (isText(argument)) {
            argument.items().forEach(text -> parse(text.string()));
            return;
        }
        RValue vector = argument.value();
        if (vector.length() < symbols.size()) {
            throw argument.mustBe(
                    "the " + symbols.size() + " values of " + listed(symbols) + ", or their assignments as text");
        }
        for (int i = 0; i < symbols.size(); i++) {
            if (vector.type() == Type.STRING) {
                assign(symbols.get(i), argument.item(i).string());
            } else {
                values.put(symbols.get(i), Quotient.of(numbers.at(argument, i)));
                texts.put(
                        symbols.get(i), Objects.requireNonNullElse(vector.get(i).text(0), "NA"));
            }
        }
    }

    /** A comma inside brackets separates nothing. An empty value leaves its symbol open. */
    private void parse(String text) {
        StringBuilder item = new StringBuilder();
        int depth = 0;
        for (int i = 0; i <= text.length(); i++) {
            char next = i < text.length() ? text.charAt(i) : ',';
            depth += next == '(' || next == '[' ? 1 : next == ')' || next == ']' ? -1 : 0;
            if (next == ',' && (depth <= 0 || i == text.length())) {
                parseOne(item.toString());
                item.setLength(0);
            } else if (!Character.isWhitespace(next)) {
                item.append(next);
            }
        }
    }

    private void parseOne(String item) {
        int equals = item.indexOf('=');
        if (equals <= 0 && !item.isEmpty()) {
            throw new IllegalArgumentException(
                    "Cannot read " + Argument.quoted(item) + " as an assignment such as g[1]=2");
        }
        if (equals < item.length() - 1) {
            assign(item.substring(0, equals), item.substring(equals + 1));
        }
    }

    /** As in the original, the first value of a symbol holds. */
    private void assign(String symbol, String arithmetic) {
        values.putIfAbsent(symbol, Quotient.of(Arithmetic.evaluate(arithmetic)));
        texts.putIfAbsent(symbol, arithmetic);
    }

    /**
     * Refuses, in the caller's words, unless each wanted symbol has a value. An unknown name near one is pointed out.
     */
    void require(List<String> wanted, List<String> known, String message) {
        List<String> missing =
                wanted.stream().filter(symbol -> !values.containsKey(symbol)).toList();
        if (missing.isEmpty()) {
            return;
        }
        Set<String> unknown = new LinkedHashSet<>(values.keySet());
        known.forEach(unknown::remove);
        LevenshteinDistance distance = new LevenshteinDistance(TYPO_DISTANCE);
        String hint = unknown.stream()
                .filter(name -> distance.apply(name, missing.get(0)) >= 0)
                .min(Comparator.comparing(name -> distance.apply(name, missing.get(0))))
                .map(name -> ". There is no " + name + ": did you mean " + missing.get(0) + "?")
                .orElse("");
        throw new IllegalArgumentException(message + ": " + listed(missing) + hint);
    }

    RValue asText(List<String> symbols) {
        return RValue.noquote(symbols.stream()
                .map(symbol -> symbol + "=" + texts.getOrDefault(symbol, ""))
                .collect(Collectors.joining(", ")));
    }

    private static String listed(List<String> symbols) {
        return String.join(" ", symbols.subList(0, Math.min(symbols.size(), SYMBOLS_SHOWN)))
                + (symbols.size() > SYMBOLS_SHOWN ? " ..." : "");
    }
}
