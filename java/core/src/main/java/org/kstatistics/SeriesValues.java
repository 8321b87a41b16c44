package org.kstatistics;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.kstatistics.internal.distributions.CornishFisher;
import org.kstatistics.internal.distributions.Edgeworth;
import org.kstatistics.internal.distributions.Faults;
import org.kstatistics.internal.numbers.Budget;

/**
 * The values of an Edgeworth or Cornish-Fisher series at some points. Immutable, and safe across threads.
 *
 * <p>A series needs at least two cumulants, all finite and the second positive. A value is within a few units in the
 * last place of the series', however far in a tail. For a probability those are units of the normal term or of its
 * correction, whichever is larger; a quantile is that of a normal score which is so accurate.
 */
public final class SeriesValues {
    private static final int POINTS_PER_CHECK = 256;

    private final double[] values;
    private final double failure;

    private SeriesValues(double[] points, Faults faults, DoubleUnaryOperator series) {
        Budget budget = Budget.current();
        values = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            if (i % POINTS_PER_CHECK == 0) {
                budget.checkpoint();
            }
            values[i] = series.applyAsDouble(points[i]);
        }
        failure = Double.isNaN(faults.pointOutOfRange()) ? faults.pointOfFall() : faults.pointOutOfRange();
    }

    static SeriesValues densities(double[] points, double[] cumulants) {
        Edgeworth series = new Edgeworth(cumulants);
        Faults faults = new Faults();
        return new SeriesValues(points, faults, x -> series.density(x, faults));
    }

    static SeriesValues probabilities(double[] points, double[] cumulants, boolean lowerTail) {
        Edgeworth series = new Edgeworth(cumulants);
        Faults faults = new Faults();
        return new SeriesValues(points, faults, x -> series.probability(x, lowerTail, faults));
    }

    static SeriesValues quantiles(double[] probabilities, double[] cumulants, boolean lowerTail) {
        CornishFisher series = new CornishFisher(cumulants);
        Faults faults = new Faults();
        return new SeriesValues(probabilities, faults, p -> series.quantile(p, lowerTail, faults));
    }

    /** The value at the point with this position, from 0. */
    public double get(int position) {
        return values[position];
    }

    /** A copy of the values, in the order of the points. A point that is NaN gives NaN. */
    public double[] toArray() {
        return values.clone();
    }

    /**
     * One of the given points at which the series is not to be trusted, if there is any. That is so where a density is
     * negative or a probability is outside [0, 1]; where the quantile function falls anywhere between the median and
     * the point; and where the distribution function falls anywhere between the mean and the point, unless its value
     * has rounded to 0 or 1.
     */
    public OptionalDouble failure() {
        return Double.isNaN(failure) ? OptionalDouble.empty() : OptionalDouble.of(failure);
    }

    /** The values, and the point of any failure. */
    @Override
    public String toString() {
        return Arrays.toString(values) + (Double.isNaN(failure) ? "" : ", failing at " + failure);
    }
}
