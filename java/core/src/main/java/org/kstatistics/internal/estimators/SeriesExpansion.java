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
 * Computes a polykay with factors v_1..v_r from the series F, the product over the rows x of 1 + sum_j y_j (exp(t_j .
 * x) - 1). The coefficient of log F at (s_1..s_r) is the power sum at s_1 + .. + s_r times a polynomial in y, so the
 * coefficient of F at (v_1..v_r) follows from the recurrence that turns cumulants into moments. It is a polynomial in
 * y, found from its values at whole-number nodes; its term in y^l collects the products over |l| distinct rows.
 */
final class SeriesExpansion implements Expansion {
    private final List<Index> factors;

    /** The order of each factor, which is the degree in its y. */
    private final Index degrees;

    /** The factors' entries, end to end. */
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
    public Dyadic[] byRows(Box box, Dyadic[] powerSums) {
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
        budget.forEach(nodes.size(), steps(TYPICAL_BITS_PER_DEGREE), point -> {
            Index y = nodes.index(point);
            // Every y_j divides the coefficient.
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

    /** Replaces each y_j^l by the coefficient of a product of l moments in a cumulant. */
    private Dyadic[] collect(Box nodes, Dyadic[] coefficients) {
        Dyadic[] byRows = Dyadic.zeros((int) degrees.order() + 1);
        for (int cell = 1; cell < coefficients.length; cell++) {
            Dyadic term = coefficients[cell];
            if (!term.isZero()) {
                Index powers = nodes.index(cell);
                for (int j = 0; j < factors.size(); j++) {
                    term = term.multiply(Integers.logCoefficient(powers.get(j)));
                }
                byRows[(int) powers.order()] = byRows[(int) powers.order()].add(term);
            }
        }
        return byRows;
    }
}
