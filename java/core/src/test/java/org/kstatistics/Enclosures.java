package org.kstatistics;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.sums.BoundedSums;
import org.kstatistics.internal.sums.Lanes;

/** Holds numbers in lanes to their error bounds, in decimal arithmetic with no rounding. */
public final class Enclosures {
    private Enclosures() {}

    public static BigDecimal decimal(Dyadic value) {
        BigDecimal base = new BigDecimal(value.exponent() < 0 ? "0.5" : "2");
        return new BigDecimal(value.mantissa()).multiply(base.pow(Math.abs(value.exponent())));
    }

    /** The bound is half the margin. Returns false if there is none, as after an overflow. */
    public static boolean assertEnclosed(BigDecimal truth, Lanes lanes, int lane) {
        if (!Double.isFinite(lanes.lowest(lane) + lanes.highest(lane))) {
            return false;
        }
        BigDecimal error = decimal(lanes.middle(lane)).subtract(truth).abs();
        assertTrue(error.compareTo(new BigDecimal(lanes.margin(lane) / 2)) <= 0, "lane " + lane);
        return true;
    }

    /** The same for all power sums of the finite values in a range. */
    public static boolean assertSumsEnclosed(double[] values, int from, int to, BoundedSums sums, int lane) {
        if (!Double.isFinite(sums.centres(0)[lane])) {
            assertFalse(Double.isFinite(sums.sum(1).margin(lane)));
            return false;
        }
        BigDecimal[] truths = new BigDecimal[sums.monomials().size()];
        Arrays.fill(truths, BigDecimal.ZERO);
        for (int i = from; i < to; i++) {
            if (Double.isFinite(values[i])) {
                BigDecimal distance = new BigDecimal(values[i]).subtract(new BigDecimal(sums.centres(0)[lane]));
                BigDecimal term = BigDecimal.ONE;
                for (int power = 1; power < truths.length; power++) {
                    term = term.multiply(distance);
                    truths[power] = truths[power].add(term);
                }
            }
        }
        boolean bounded = true;
        for (int power = 1; power < truths.length; power++) {
            bounded &= assertEnclosed(truths[power], sums.sum(power), lane);
        }
        return bounded;
    }
}
