package org.kstatistics.internal.estimators;

import static org.kstatistics.internal.sums.ApproximateSums.UNIT;

import java.util.OptionalDouble;
import org.apache.commons.numbers.core.DD;
import org.kstatistics.internal.sums.ApproximateSums;

/**
 * Decides the double of one statistic from the slots of a {@link PairProgram}, by Ziv's test: both ends of the error
 * bound must round alike. That can never settle an exact zero or a tie. But the exact value is a multiple of a known
 * spacing, and where the bound is finer than that, as it is on counts, only one candidate is left.
 *
 * @param variance needed only if it divides
 */
record PairRounding(Statistic statistic, Polynomial numerator, Polynomial variance) {
    /** Within this range of magnitudes, the low parts of quotients and roots neither overflow nor underflow. */
    private static final double SAFE = 0x1p800;

    /** Up to this relative error, its square is negligible. */
    private static final double SMALL = 0x1p-50;

    /** Commons Numbers states an eighth of this for each product, quotient and root. */
    private static final double OPERATION = 32 * UNIT;

    /** The truth is within half the radius of high + low. */
    record Enclosure(double high, double low, double radius) {
        double lowest() {
            return high + (low - radius);
        }

        double highest() {
            return high + (low + radius);
        }

        double relativeError() {
            return radius / Math.abs(high + low);
        }
    }

    /**
     * A polynomial in the data, whose exact value is a whole number over a product of factors of at most N, times 2 to
     * the power of its own grain plus its degree times the data's.
     */
    record Polynomial(PairCompiler.Slot slot, int degree, int grain, int denominatorFactors) {
        Enclosure enclosure(double[] words, ApproximateSums sums) {
            double error = slot.sums() * sums.relativeError() + 2.0 * slot.depth() * slot.depth() * UNIT;
            return new Enclosure(words[slot.at()], words[slot.at() + 1], 2 * error * words[slot.at() + 2]);
        }

        /** Whether the exact value must equal a multiple of the step, if one lies within the enclosure. */
        boolean isCoarserThan(Enclosure value, double step, ApproximateSums sums) {
            double spacing = Math.min(step, Math.scalb(1.0, grain + degree * sums.grain()));
            for (int i = 0; i < denominatorFactors; i++) {
                spacing /= sums.count();
            }
            return 4 * value.radius < spacing;
        }

        boolean isZero(Enclosure value, ApproximateSums sums) {
            return value.lowest() <= 0 && value.highest() >= 0 && isCoarserThan(value, 1, sums);
        }
    }

    /** Sets one result, unless it is in doubt. */
    boolean round(double[] words, ApproximateSums sums, double[] results, int i) {
        if (statistic.rows() > sums.count()) {
            results[i] = Double.NaN;
            return true;
        }
        Enclosure value = numerator.enclosure(words, sums);
        double lowest = value.lowest();
        if (lowest == value.highest() && statistic.isPolynomial()) {
            results[i] = lowest;
            return true;
        }
        OptionalDouble result = statistic.isPolynomial() ? zeroOrTie(value, sums) : scaled(value, words, sums);
        results[i] = result.orElse(Double.NaN);
        return result.isPresent();
    }

    private OptionalDouble zeroOrTie(Enclosure value, ApproximateSums sums) {
        if (numerator.isZero(value, sums)) {
            return OptionalDouble.of(0);
        }
        double lowest = value.lowest();
        double half = (value.highest() - lowest) / 2;
        boolean tie = value.highest() == Math.nextUp(lowest)
                && Double.isFinite(half)
                && numerator.isCoarserThan(value, half, sums);
        // The addition rounds the tie to even.
        return tie ? OptionalDouble.of(lowest + half) : OptionalDouble.empty();
    }

    private OptionalDouble scaled(Enclosure value, double[] words, ApproximateSums sums) {
        boolean zero = numerator.isZero(value, sums);
        if (!zero && !(value.lowest() > 0 || value.highest() < 0)) {
            return OptionalDouble.empty();
        }
        double sign = zero ? 0 : Math.signum(value.highest());
        int deviations = statistic.deviations();
        Enclosure divisor = deviations == 0 ? new Enclosure(1, 0, 0) : variance.enclosure(words, sums);
        if (!(divisor.lowest() > 0)) {
            return variance.isZero(divisor, sums) ? OptionalDouble.of(sign / 0) : OptionalDouble.empty();
        }
        if (zero || sign < 0 && statistic.underRoot()) {
            return OptionalDouble.of(zero ? 0 : Double.NaN);
        }
        DD top = DD.ofSum(value.high, value.low);
        DD bottom = halfPower(DD.ofSum(divisor.high, divisor.low), deviations);
        DD ratio = deviations == 0 ? top : top.divide(bottom);
        double error = value.relativeError() + deviations * divisor.relativeError() / 2 + (deviations + 4) * OPERATION;
        if (!(error < SMALL && isSafe(top) && isSafe(bottom) && isSafe(ratio))) {
            return OptionalDouble.empty();
        }
        DD result = statistic.underRoot() ? ratio.sqrt() : ratio;
        Enclosure last = new Enclosure(result.hi(), result.lo(), error * Math.abs(result.hi()));
        return last.lowest() == last.highest() ? OptionalDouble.of(last.lowest()) : OptionalDouble.empty();
    }

    private static DD halfPower(DD base, int halves) {
        if (halves == 0) {
            return DD.ONE;
        }
        DD power = halves % 2 == 1 ? base.sqrt() : base;
        for (int done = 2; done < halves; done += 2) {
            power = power.multiply(base);
        }
        return power;
    }

    private static boolean isSafe(DD value) {
        return Math.abs(value.hi()) > 1 / SAFE && Math.abs(value.hi()) < SAFE;
    }
}
