package org.kstatistics.rbridge.values;

import java.util.Map;

/** R's own way of taking elements from a vector. */
final class Vectors {
    private Vectors() {}

    /** R's {@code x[positions + 1]}: names follow their elements, and a factor or a date stays one. */
    static RValue select(RValue x, int... positions) {
        Object selected = newArray(x, positions.length);
        for (int i = 0; i < positions.length; i++) {
            System.arraycopy(x.elements(), positions[i], selected, i, 1);
        }
        RValue result = new RValue(x.type(), selected, positions.length, classAttributes(x));
        RValue names = x.attribute("names");
        return names == RValue.NULL ? result : result.with("names", select(names, positions));
    }

    private static Map<String, RValue> classAttributes(RValue x) {
        if (!x.attributes().containsKey("class")
                || x.attributes().containsKey("tsp")
                || x.attributes().containsKey("dim")) {
            return Map.of();
        }
        return x.with("names", RValue.NULL).attributes();
    }

    private static Object newArray(RValue like, int length) {
        return java.lang.reflect.Array.newInstance(like.elements().getClass().getComponentType(), length);
    }
}
