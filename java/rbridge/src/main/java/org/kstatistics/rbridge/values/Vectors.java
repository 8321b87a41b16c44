package org.kstatistics.rbridge.values;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.NumberText;

/** The parts of R's own behaviour on vectors that the helper functions expose. */
public final class Vectors {
    private Vectors() {}

    /** R's {@code x[positions + 1]}: names follow their elements, and a factor or a date stays one. */
    public static RValue select(RValue x, int... positions) {
        Object selected = newArray(x, positions.length);
        for (int i = 0; i < positions.length; i++) {
            System.arraycopy(x.elements(), positions[i], selected, i, 1);
        }
        RValue result = new RValue(x.type(), selected, positions.length, classAttributes(x));
        RValue names = x.attribute("names");
        return names == RValue.NULL ? result : result.with("names", select(names, positions));
    }

    /** R's {@code c(left, right)}. Two different factors are joined by their labels. */
    public static RValue concat(RValue left, RValue right) {
        Type type = left.type().compareTo(right.type()) >= 0 ? left.type() : right.type();
        if (type == Type.NULL) {
            return left;
        }
        boolean alike = key(classAttributes(left)).equals(key(classAttributes(right)));
        if (!alike && type != Type.LIST && (left.isFactor() || right.isFactor())) {
            type = Type.STRING;
        }
        RValue first = widen(left, type);
        int length = left.length() + right.length();
        Object both = newArray(first, length);
        System.arraycopy(first.elements(), 0, both, 0, left.length());
        System.arraycopy(widen(right, type).elements(), 0, both, left.length(), right.length());
        RValue result = new RValue(type, both, length, alike ? classAttributes(left) : Map.of());
        boolean named =
                left.attributes().containsKey("names") || right.attributes().containsKey("names");
        return named ? result.with("names", concat(names(left), names(right))) : result;
    }

    /**
     * An object that is equal for values that count as the same element. Integers equal doubles, and fractions are
     * compared to 15 digits, as in the original.
     */
    public static Object key(RValue x) {
        Budget.current().checkpoint();
        List<Object> key = new ArrayList<>(x.length() + 2);
        key.add(x.type() == Type.INTEGER ? Type.DOUBLE : x.type());
        key.add(key(x.attributes()));
        for (int i = 0; i < x.length(); i++) {
            key.add(
                    switch (x.type()) {
                        case LIST -> key(x.get(i));
                        case INTEGER, DOUBLE -> key(x.number(i));
                        default -> x.text(i);
                    });
        }
        return key;
    }

    private static Object key(Map<String, RValue> attributes) {
        if (attributes.isEmpty()) {
            return attributes;
        }
        Map<String, Object> key = new HashMap<>();
        attributes.forEach((name, value) -> key.put(name, key(value)));
        return key;
    }

    private static Object key(double number) {
        if (Double.isNaN(number)) {
            return RValue.isNa(number) ? "NA" : "NaN";
        }
        // Adding zero turns -0 into 0.
        return number == Math.rint(number) ? number + 0.0 : Double.parseDouble(NumberText.of(number));
    }

    private static Map<String, RValue> classAttributes(RValue x) {
        if (!x.attributes().containsKey("class")
                || x.attributes().containsKey("tsp")
                || x.attributes().containsKey("dim")) {
            return Map.of();
        }
        return x.with("names", RValue.NULL).attributes();
    }

    private static RValue names(RValue x) {
        RValue names = x.attribute("names");
        return names == RValue.NULL
                ? RValue.strings(Collections.nCopies(x.length(), "").toArray(new String[0]))
                : names;
    }

    private static RValue widen(RValue x, Type type) {
        if (x.type() == type) {
            return x;
        }
        IntStream places = IntStream.range(0, x.length());
        return switch (type) {
            case LIST -> RValue.list(x.items());
            case STRING -> RValue.strings(places.mapToObj(x::text).toArray(String[]::new));
            case COMPLEX ->
                RValue.complexes(places.mapToObj(i -> Complex.ofCartesian(x.number(i), 0))
                        .toArray(Complex[]::new));
            case DOUBLE -> RValue.of(x.numbers());
            case RAW -> new RValue(type, new byte[0], 0, Map.of());
            default ->
                RValue.integers(places.map(i -> RValue.isNa(x.number(i)) ? Integer.MIN_VALUE : (int) x.number(i))
                        .toArray());
        };
    }

    private static Object newArray(RValue like, int length) {
        return java.lang.reflect.Array.newInstance(like.elements().getClass().getComponentType(), length);
    }
}
