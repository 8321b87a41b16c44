package org.kstatistics.internal.estimators;

import org.kstatistics.internal.sums.Lanes;

/**
 * Rounds one statistic of a {@link PairProgram} to a double, by Ziv's test: both ends of the error bound must round
 * alike.
 *
 * <p>That can never settle an exact zero, or a value exactly halfway between two doubles. But the exact value is a
 * multiple of a known spacing: the mean of three whole numbers is a multiple of 1/3. Where the bound is finer than the
 * spacing, only one candidate is left.
 *
 * @param slot holds the statistic
 * @param variance needed only if it divides the numerator
 */
record PairRounding(Statistic statistic, int slot, Polynomial numerator, Polynomial variance) {
    /** A polynomial in the data, the slot that holds it, and what its spacing follows from. */
    record Polynomial(int slot, int degree, int lowestBit, int[] denominatorOffsets) {
        /** Whether the exact value must equal a multiple of the step, if one lies within the bound. */
        boolean isCoarserThan(double step, PairProgram.Run run, int lane) {
            int lowestOfData = run.sums().lowestBits()[lane];
            double spacing = Math.min(step, Math.scalb(1.0, lowestBit + degree * lowestOfData));
            double denominator = 1;
            for (int offset : denominatorOffsets) {
                denominator *= (double) run.rows(lane) + offset;
            }
            return 4 * run.slot(slot).margin(lane) * denominator < spacing;
        }

        /** -1, 0 or 1, or NaN if the sign is in doubt. */
        double sign(PairProgram.Run run, int lane) {
            double lowest = run.slot(slot).lowest(lane);
            double highest = run.slot(slot).highest(lane);
            if (lowest > 0 || highest < 0) {
                return Math.signum(lowest);
            }
            return lowest <= 0 && highest >= 0 && isCoarserThan(1, run, lane) ? 0 : Double.NaN;
        }
    }

    /** Sets this statistic, which has a position among the outcomes, for so many samples from the first on. */
    void round(PairProgram.Run run, int samples, Outcomes outcomes, int position, int first) {
        Lanes value = run.slot(slot);
        double[] values = outcomes.values();
        int start = position * outcomes.samples() + first;
        long rowsNeeded = statistic.rows();
        for (int lane = 0; lane < samples; lane++) {
            double lowest = value.lowest(lane);
            values[start + lane] = lowest;
            if (run.rows(lane) < rowsNeeded) {
                values[start + lane] = Double.NaN;
            } else if (lowest != value.highest(lane) && !settles(run, lane, values, start + lane)) {
                outcomes.doubt(position, first + lane, rowsNeeded);
            }
        }
    }

    /** Sets the value if it is zero, a tie, a division by zero or the root of a negative number. */
    private boolean settles(PairProgram.Run run, int lane, double[] values, int at) {
        double sign = numerator.sign(run, lane);
        double divisor = statistic.deviations() == 0 ? 1 : variance.sign(run, lane);
        if (Double.isNaN(sign + divisor)) {
            return false;
        }
        if (sign == 0 || divisor == 0) {
            values[at] = sign / divisor;
            return true;
        }
        if (statistic.isPolynomial()) {
            double lowest = run.slot(slot).lowest(lane);
            double highest = run.slot(slot).highest(lane);
            double half = (highest - lowest) / 2;
            // The addition rounds the tie to even.
            values[at] = lowest + half;
            return highest == Math.nextUp(lowest) && Double.isFinite(half) && numerator.isCoarserThan(half, run, lane);
        }
        values[at] = Double.NaN;
        return sign < 0 && statistic.underRoot();
    }
}
