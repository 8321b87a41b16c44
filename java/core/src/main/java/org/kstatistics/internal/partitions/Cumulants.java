package org.kstatistics.internal.partitions;

import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Progress;

/**
 * The exponential and the logarithm of a power series: moments from cumulants and back, over a box of indices. They
 * are related by M = exp(K), formulas (1) and (2) of Di Nardo and Guarino, whose (31) gives both as sums
 * over the partitions L of i, with l(L) columns and the count d(L) of {@link VectorPartition}:
 *
 * <pre>
 * m(i) = sum_L d(L) k(L),   k(i) = sum_L (-1)^(l(L) - 1) (l(L) - 1)! d(L) m(L).
 * </pre>
 *
 * <p>Differentiating M = exp(K) along one variable e gives a recurrence that needs no partitions:
 *
 * <pre>
 * m(i) = sum_j C(i - e, j - e) k(j) m(i - j),   over e &lt;= j &lt;= i.
 * </pre>
 */
public final class Cumulants {
    private Cumulants() {}

    /** The moment of order 0 is 1, and the cumulant of order 0 is not read. */
    public static Dyadic[] toMoments(Box box, Dyadic[] cumulants) {
        Progress progress = Budget.current().track(box.size() - 1);
        Dyadic[] moments = new Dyadic[box.size()];
        moments[0] = Dyadic.ONE;
        for (int cell = 1; cell < moments.length; cell++) {
            moments[cell] = cumulants[cell].add(properSplits(box, cell, cumulants, moments));
            progress.advance(1);
        }
        return moments;
    }

    /** The inverse of {@link #toMoments}. */
    public static Dyadic[] fromMoments(Box box, Dyadic[] moments) {
        Progress progress = Budget.current().track(box.size() - 1);
        Dyadic[] cumulants = new Dyadic[box.size()];
        cumulants[0] = Dyadic.ZERO;
        for (int cell = 1; cell < cumulants.length; cell++) {
            Dyadic rest = properSplits(box, cell, cumulants, moments);
            cumulants[cell] = moments[cell].subtract(rest);
            progress.advance(1);
        }
        return cumulants;
    }

    private static Dyadic properSplits(Box box, int cell, Dyadic[] cumulants, Dyadic[] moments) {
        Dyadic[] sum = {Dyadic.ZERO};
        Budget budget = Budget.current();
        box.forEachMarkedPart(cell, (part, ways) -> {
            budget.checkpoint();
            if (part != cell) {
                sum[0] = sum[0].add(cumulants[part].multiply(ways).multiply(moments[cell - part]));
            }
        });
        return sum[0];
    }
}
