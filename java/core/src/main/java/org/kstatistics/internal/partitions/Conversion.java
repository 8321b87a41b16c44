package org.kstatistics.internal.partitions;

import java.util.Arrays;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.numbers.NumberText;
import org.kstatistics.internal.numbers.Signs;

/** Turns a user's moments into cumulants, or back. */
public enum Conversion {
    TO_CUMULANTS("moment", 1),
    TO_MOMENTS("cumulant", 0);

    private final String given;
    private final int atOrderZero;

    Conversion(String given, int atOrderZero) {
        this.given = given;
        this.atOrderZero = atOrderZero;
    }

    /** For one variable. */
    public Dyadic[] fromOrderOne(Dyadic[] values) {
        Dyadic[] all = new Dyadic[values.length + 1];
        all[0] = Dyadic.of(atOrderZero);
        System.arraycopy(values, 0, all, 1, values.length);
        return Arrays.copyOfRange(fromOrderZero(Index.of(values.length), all), 1, all.length);
    }

    /** For the cells of the box up to a corner. */
    public Dyadic[] fromOrderZero(Index corner, Dyadic[] values) {
        double bits = Dyadic.bitsPerFactor(values);
        double steps = Box.pairs(corner) * Budget.productSteps(bits * corner.order() / 2, bits + corner.order());
        Limit.WORK.require("Converting " + given + "s up to order " + corner, steps);
        Box box = new Box(corner);
        if (values.length != box.size()) {
            throw new IllegalArgumentException(
                    "The orders up to " + corner + " need " + box.size() + " values, not " + values.length);
        }
        if (!values[0].subtract(Dyadic.of(atOrderZero)).isZero()) {
            throw new IllegalArgumentException("The " + given + " of order 0 must be " + atOrderZero + ", but it is "
                    + NumberText.of(values[0].doubleValue()));
        }
        return this == TO_MOMENTS ? Cumulants.toMoments(box, values) : Cumulants.fromMoments(box, values, Signs.ACTUAL);
    }
}
