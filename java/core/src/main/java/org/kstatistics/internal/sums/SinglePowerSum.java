package org.kstatistics.internal.sums;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;
import org.kstatistics.internal.numbers.Ball;
import org.kstatistics.internal.numbers.Doubles;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Refinement;
import org.kstatistics.internal.partitions.Index;

/**
 * One power sum over the rows x of a sample, as R's {@code powS} gives it:
 *
 * <pre>
 * S(i) = sum_x x1^i1 x2^i2 ...
 * </pre>
 *
 * <p>With whole exponents it is correctly rounded. Double-double arithmetic settles it unless the terms cancel, and it
 * is then repeated at a higher precision. In two cases each term is rounded to a double before it is added: where an
 * exponent is not whole, and where the order is above 32 and a long sample cancels almost wholly.
 */
public final class SinglePowerSum {
    /** Up to this order, exact sums of real data are the quickest. */
    private static final int QUICKLY_EXACT_ORDER = 6;

    private static final int ALWAYS_EXACT_ORDER = 32;

    /** Above that order, the most steps that a third or later pass may take. */
    private static final double AFFORDABLE_STEPS = 1e8;

    private SinglePowerSum() {}

    public static double of(double[] exponents, Sample sample) {
        return sum(exponents, sample, false).real()[0];
    }

    /** For a sample that has the real and the imaginary part of each variable in adjacent columns. */
    public static Complex ofComplex(double[] exponents, Sample parts) {
        return sum(exponents, parts, true).complex(0);
    }

    private static Doubles sum(double[] exponents, Sample sample, boolean complex) {
        if (Arrays.stream(exponents).sum() > Integer.MAX_VALUE
                || !Arrays.stream(exponents).allMatch(exponent -> exponent == Math.rint(exponent))) {
            return RoundedPowerTerms.sum(exponents, sample, complex);
        }
        Index whole = Index.of(
                Arrays.stream(exponents).mapToInt(exponent -> (int) exponent).toArray());
        if (!complex && !whole.isZero() && whole.order() <= QUICKLY_EXACT_ORDER) {
            ExactSums sums = exactSums(whole, sample);
            if (sums.nonFinite().sum(whole.support()) == 0) {
                return Doubles.of(last(sums).doubleValue());
            }
        }
        return refined(exponents, whole, sample, complex);
    }

    private static Doubles refined(double[] exponents, Index whole, Sample sample, boolean complex) {
        boolean low = whole.order() <= ALWAYS_EXACT_ORDER;
        Refinement sum = new Refinement(1, complex);
        sum.offer(0, WholePowerTerms.sum(whole, sample, complex, WholePowerTerms.PAIRS));
        return sum.settle((precision, result) -> {
            double steps = sample.size() * WholePowerTerms.stepsPerRow(whole, complex, precision);
            if (low && !complex) {
                result.offer(0, Ball.of(last(exactSums(whole, sample))));
            } else if (low || precision == Refinement.FIRST_PRECISION || steps <= AFFORDABLE_STEPS) {
                result.offer(0, WholePowerTerms.sum(whole, sample, complex, precision));
            } else {
                result.offer(0, Ball.of(RoundedPowerTerms.sum(exponents, sample, complex), 0));
            }
        });
    }

    private static ExactSums exactSums(Index exponents, Sample sample) {
        return ExactSums.of(Monomials.leadingTo(exponents), sample);
    }

    private static Dyadic last(ExactSums sums) {
        return sums.sum(sums.monomials().size() - 1);
    }
}
