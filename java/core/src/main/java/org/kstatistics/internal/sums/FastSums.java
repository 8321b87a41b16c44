package org.kstatistics.internal.sums;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kstatistics.internal.numbers.Dyadic;

/** Power sums about a value near the middle of the data, in floating point, each with a bound on its error. */
public final class FastSums implements PartialSums {
    /** The highest order for which the bound of {@link FixedPointSum} is derived, and worth trying. */
    public static final int MAX_ORDER = 40;

    private static final int BATCH = 16_384;
    private static final int CENTRE_SAMPLE = 63;

    /** Inside this range of magnitudes, nothing overflows and underflow is far below the error bound. */
    private static final double SAFE = 0x1p800;

    private final Monomials monomials;
    private final double[] centre;
    private final Kernel kernel;
    private final FixedPointSum[] totals;
    private final Dyadic[] sums;
    private final Dyadic[] errors;
    private boolean outOfRange;

    /** Sums, each within its error of the truth. */
    public record Bounded(PowerSums sums, Dyadic[] errors) {}

    private FastSums(Monomials monomials, double[] centre, long rows) {
        this.monomials = monomials;
        this.centre = centre;
        kernel = new Kernel(monomials, rows);
        totals = new FixedPointSum[monomials.size()];
        Arrays.setAll(totals, m -> new FixedPointSum());
        sums = Dyadic.zeros(totals.length);
        errors = Dyadic.zeros(totals.length);
    }

    /** Empty if the data are not finite, or their powers come near overflow or underflow. */
    public static Optional<Bounded> of(Monomials monomials, Sample sample) {
        List<FastSums> parts = PartialSums.pass(sample, BATCH, monomials.size(), (columns, rows) -> {
            double[] centre = new double[monomials.variables()];
            for (int variable : monomials.used()) {
                centre[variable] = nearMedian(columns[variable], rows);
            }
            return () -> new FastSums(monomials, centre, sample.size());
        });
        Dyadic[] sums = Dyadic.zeros(monomials.size());
        Dyadic[] errors = Dyadic.zeros(monomials.size());
        for (FastSums part : parts) {
            if (part.outOfRange) {
                return Optional.empty();
            }
            for (int m = 1; m < sums.length; m++) {
                sums[m] = sums[m].add(part.sums[m]).reduced();
                errors[m] = errors[m].add(part.errors[m]);
            }
        }
        Dyadic[] centre = Dyadic.each(parts.get(0).centre);
        return Optional.of(new Bounded(new PowerSums(monomials, sample.size(), centre, sums), errors));
    }

    static double nearMedian(double[] column, int rows) {
        double[] spread = new double[Math.min(rows, CENTRE_SAMPLE)];
        for (int i = 0; i < spread.length; i++) {
            spread[i] = column[(int) ((long) i * rows / spread.length)];
        }
        Arrays.sort(spread);
        return spread[spread.length / 2];
    }

    @Override
    public void add(double[][] columns, int from, int to) {
        double[] reach = new double[centre.length];
        for (int start = from, end; start < to && !outOfRange; start = end) {
            end = start + Math.min(kernel.capacity(), to - start);
            for (int variable : monomials.used()) {
                reach[variable] = kernel.load(variable, columns[variable], start, end, centre[variable]);
            }
            outOfRange = !startTotals(reach);
            if (!outOfRange) {
                kernel.sum(totals);
                for (int m = 1; m < totals.length; m++) {
                    sums[m] = sums[m].add(totals[m].sum());
                    errors[m] = errors[m].add(totals[m].error(monomials.degree(m)));
                }
            }
        }
    }

    private boolean startTotals(double[] reach) {
        double[] bounds = new double[monomials.order() + 1];
        bounds[0] = 1;
        for (int m = 1; m < totals.length; m++) {
            int degree = monomials.degree(m);
            double factor = reach[monomials.variable(m)];
            double bound = bounds[degree - 1] * factor;
            boolean vanishes = bound == 0 && (factor == 0 || bounds[degree - 1] == 0);
            if (!(vanishes || bound > 1 / SAFE && bound < SAFE)) {
                return false;
            }
            bounds[degree] = bound;
            totals[m].start(bound);
        }
        return true;
    }
}
