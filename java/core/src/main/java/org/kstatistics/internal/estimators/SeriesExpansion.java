package org.kstatistics.internal.estimators;

import java.math.BigInteger;
import java.util.List;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Integers;
import org.kstatistics.internal.numbers.Progress;
import org.kstatistics.internal.partitions.Box;
import org.kstatistics.internal.partitions.Cumulants;
import org.kstatistics.internal.partitions.Index;

/**
 * Computes a polykay without listing partitions, in a time that is polynomial in the order for a fixed number of
 * factors and variables. For the factors v_1, ..., v_r, it uses the generating function
 *
 * <pre>
 * F = prod_x (1 + sum_j y_j (exp(t_j . x) - 1)),   over the rows x.
 * </pre>
 *
 * <p>The coefficient of F at the exponents (v_1, ..., v_r) of the t_j is a polynomial in y. Its term in y_1^l_1 ...
 * y_r^l_r collects the products over l_1 + ... + l_r distinct rows, of which l_j belong to factor j. Replacing each
 * y_j^l by (-1)^(l - 1) (l - 1)! therefore gives the numerators of {@link Expansion}.
 *
 * <p>F is not multiplied out. Its logarithm is a sum over the rows, so the coefficient of log F at (s_1, ..., s_r) is
 * the power sum with the exponent s_1 + ... + s_r, times a polynomial in y. F = exp(log F) then follows from the
 * recurrence that turns cumulants into moments. That recurrence is run with numbers for y, at each point of an integer
 * grid, and {@link Interpolation} recovers the polynomial.
 */
final class SeriesExpansion implements Expansion {
    /** The size of the objects of one term of a series, apart from its digits. */
    private static final int BYTES_PER_TERM = 100;

    private final List<Index> factors;

    /** The order of each factor j, which is the degree of the polynomial in y_j. */
    private final Index degrees;

    /** The entries of all the factors, concatenated: the exponents of the coefficient of F that is needed. */
    private final Index joined;

    SeriesExpansion(List<Index> factors) {
        this.factors = factors;
        int length = factors.get(0).length();
        int[] orders = new int[factors.size()];
        int[] entries = new int[factors.size() * length];
        for (int j = 0; j < orders.length; j++) {
            orders[j] = (int) Math.min(Integer.MAX_VALUE, factors.get(j).order());
            System.arraycopy(factors.get(j).toArray(), 0, entries, j * length, length);
        }
        degrees = Index.of(orders);
        joined = Index.of(entries);
    }

    @Override
    public double steps(double bitsPerDegree) {
        double bits = (bitsPerDegree + 2 * Math.log(degrees.order())) * degrees.order();
        return Box.cells(degrees) * (Box.pairs(joined) + Box.pairs(degrees)) * Budget.productSteps(bits / 4, bits / 3);
    }

    @Override
    public Dyadic[] byDistinctRows(Box box, Dyadic[] powerSums) {
        Box nodes = new Box(degrees);
        Box series = new Box(joined);
        int length = box.corner().length();
        int[] nodeCells = new int[series.size()];
        int[] sumCells = new int[series.size()];
        for (int cell = 0; cell < series.size(); cell++) {
            for (int i = 0; i < joined.length(); i++) {
                nodeCells[cell] += series.entry(cell, i) * nodes.stride(i / length);
                sumCells[cell] += series.entry(cell, i) * box.stride(i % length);
            }
        }
        Budget budget = Budget.current();
        Progress progress = budget.track(nodes.size());
        Dyadic[] values = Dyadic.zeros(nodes.size());
        // A point holds a series and its exponential, whose terms grow to the length of the longest power sum.
        double bits = 0;
        for (int cell = 1; cell < series.size(); cell++) {
            bits = Math.max(bits, powerSums[sumCells[cell]].bitLength());
        }
        double bytes = 2.0 * series.size() * (BYTES_PER_TERM + bits / Byte.SIZE);
        budget.forEach(nodes.size(), steps(TYPICAL_BITS_PER_DEGREE), bytes, point -> {
            Index y = nodes.index(point);
            // The polynomial is divisible by every y_j, so its value is zero if any y_j is zero.
            if (y.support().length == y.length()) {
                Dyadic[] weights = logWeights(nodes, y);
                Dyadic[] logarithm = new Dyadic[series.size()];
                for (int cell = 1; cell < logarithm.length; cell++) {
                    logarithm[cell] = powerSums[sumCells[cell]].multiply(weights[nodeCells[cell]]);
                }
                values[point] = Cumulants.toMoments(series, logarithm)[series.size() - 1];
            }
            progress.advance(1);
        });
        Interpolation.toCoefficients(nodes, values);
        return collect(nodes, values);
    }

    /** The coefficients of log(1 + sum_j y_j (exp(t_j) - 1)). */
    private static Dyadic[] logWeights(Box nodes, Index y) {
        Dyadic[] series = Dyadic.zeros(nodes.size());
        for (int j = 0; j < y.length(); j++) {
            for (int power = 1; power <= nodes.corner().get(j); power++) {
                series[power * nodes.stride(j)] = Dyadic.of(BigInteger.valueOf(y.get(j)));
            }
        }
        return Cumulants.fromMoments(nodes, series);
    }

    /** Replaces each y_j^l by (-1)^(l - 1) (l - 1)!, and adds up the terms that have the same total degree. */
    private Dyadic[] collect(Box nodes, Dyadic[] coefficients) {
        Dyadic[] byDistinctRows = Dyadic.zeros((int) degrees.order() + 1);
        for (int cell = 1; cell < coefficients.length; cell++) {
            Dyadic term = coefficients[cell];
            if (!term.isZero()) {
                Index powers = nodes.index(cell);
                for (int j = 0; j < factors.size(); j++) {
                    term = term.multiply(Integers.logCoefficient(powers.get(j)));
                }
                byDistinctRows[(int) powers.order()] = byDistinctRows[(int) powers.order()].add(term);
            }
        }
        return byDistinctRows;
    }
}
