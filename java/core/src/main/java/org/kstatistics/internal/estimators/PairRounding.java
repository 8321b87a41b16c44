package org.kstatistics.internal.estimators;

/**
 * Rounds one statistic of a {@link PairProgram} to a double by the test of Ziv (1991): if both ends of the error
 * interval round to the same double, so does the exact value. The result is then said to be settled, and otherwise it
 * is left in doubt, for exact arithmetic to decide.
 *
 * <p>That test can never settle an exact zero, or a tie, which is a value exactly halfway between two doubles. But the
 * exact value of a polynomial is a multiple of a known spacing. For example, the mean of three whole numbers is a
 * multiple of 1/3. If the interval is narrow enough compared with that spacing, a zero or a tie inside it must be the
 * exact value. {@code vignettes/bounds.md} gives the proof.
 *
 * @param slot the program's slot that holds the statistic
 * @param variance null unless the statistic divides by a power of the standard deviation
 */
record PairRounding(Statistic statistic, int slot, Polynomial numerator, Polynomial variance) {
    /**
     * A polynomial in the data, with the slot that holds its value. The other components determine the spacing of its
     * possible values, and come from the {@link Combination} methods of the same names.
     */
    record Polynomial(int slot, int degree, int lowestBit, int[] denominatorOffsets) {
        /**
         * Tells whether the possible values of the polynomial are spaced so widely that a multiple of {@code step}
         * which lies in the error interval must be the exact value. The step is a power of two.
         */
        boolean isCoarserThan(double step, PairProgram.Run run, int lane) {
            int lowestOfData = run.sums().lowestBits()[lane];
            double spacing = Math.min(step, Math.scalb(1.0, lowestBit + degree * lowestOfData));
            double denominator = 1;
            for (int offset : denominatorOffsets) {
                denominator *= (double) run.rows(lane) + offset;
            }
            return 4 * run.slot(slot).margin(lane) * denominator < spacing;
        }

        /** Returns the sign of the exact value as -1, 0 or 1, or NaN if the error bound leaves it in doubt. */
        double sign(PairProgram.Run run, int lane) {
            double lowest = run.slot(slot).lowest(lane);
            double highest = run.slot(slot).highest(lane);
            if (lowest > 0 || highest < 0) {
                return Math.signum(lowest);
            }
            return lowest <= 0 && highest >= 0 && isCoarserThan(1, run, lane) ? 0 : Double.NaN;
        }
    }

    /**
     * Rounds this statistic in the first {@code samples} lanes, and marks each value that it cannot settle as in doubt.
     * A sample with too few rows gets NaN.
     *
     * @param position the index of this statistic in {@code computed}
     * @param first the index in {@code computed} of the sample that is in lane 0
     */
    void round(PairProgram.Run run, int samples, ComputedValues computed, int position, int first) {
        double[] lowests = run.lowests;
        double[] highests = run.highests;
        run.slot(slot).ends(lowests, highests, samples);
        double[] values = computed.values();
        int start = position * computed.samples() + first;
        System.arraycopy(lowests, 0, values, start, samples);
        long rowsNeeded = statistic.rows();
        for (int lane = 0; lane < samples; lane++) {
            if (run.rows(lane) < rowsNeeded) {
                values[start + lane] = Double.NaN;
            } else if (lowests[lane] != highests[lane] && !settles(run, lane, values, start + lane)) {
                computed.doubt(position, first + lane, rowsNeeded);
            }
        }
    }

    /**
     * Handles the cases that Ziv's test cannot: a zero, a tie, a division by zero, and the root of a negative number.
     * Returns true if it has proved one of them, and {@code values[at]} is then the result.
     */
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
