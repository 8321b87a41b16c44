package org.kstatistics.internal.tables;

import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.Monomials;
import org.kstatistics.internal.sums.PowerSums;

/** The exact sums of the finite values in a window of a series. The window moves forwards when its sums are needed. */
final class ExactWindow {
    private static final double STEPS_PER_POWER = 10;

    private final double[] series;

    /** The sums of the values from {@code from} up to but excluding {@code to}, or null until they are first needed. */
    private ExactSums sums;

    private int from;
    private int to;

    ExactWindow(double[] series) {
        this.series = series;
    }

    /**
     * Returns the sums of the window from {@code first} up to but excluding {@code end}, to at least the given order.
     */
    PowerSums sums(int first, int end, int order) {
        Budget.Pace pace = Budget.current().pace(STEPS_PER_POWER * order);
        if (sums == null || first >= to || sums.monomials().order() < order) {
            sums = new ExactSums(Monomials.ofDegree(1, order));
            from = first;
            to = first;
        }
        for (; to < end; to++) {
            pace.step();
            if (Double.isFinite(series[to])) {
                sums.add(series[to]);
            }
        }
        for (; from < first; from++) {
            pace.step();
            if (Double.isFinite(series[from])) {
                sums.removeUnchecked(new double[] {series[from]});
            }
        }
        return sums.powerSums();
    }
}
