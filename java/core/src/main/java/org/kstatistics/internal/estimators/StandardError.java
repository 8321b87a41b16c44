package org.kstatistics.internal.estimators;

import java.util.List;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Quotient;
import org.kstatistics.internal.numbers.Signs;
import org.kstatistics.internal.partitions.Index;
import org.kstatistics.internal.sums.PowerSums;

/** The root of the unbiased estimate of a k-statistic's variance: its square less the polykay that has it twice. */
final class StandardError extends Statistic {
    private final Polykay single;
    private final Polykay twice;

    StandardError(int order) {
        single = Polykay.of(List.of(Index.of(order)));
        twice = Polykay.of(List.of(Index.of(order), Index.of(order)));
    }

    @Override
    int[] variables() {
        return twice.variables();
    }

    @Override
    public long order() {
        return twice.order();
    }

    @Override
    double steps(double bitsPerDegree) {
        return single.steps(bitsPerDegree) + twice.steps(bitsPerDegree);
    }

    @Override
    double shiftCost() {
        return 1;
    }

    @Override
    Quotient evaluate(PowerSums sums, Signs signs) {
        Quotient square = single.ofDistances(sums, signs).square();
        return square.add(twice.ofDistances(sums, signs).multiply(Dyadic.of(signs.minusOne())));
    }

    /** A negative variance gives -1. */
    @Override
    double round(Quotient variance) {
        double root = variance.root();
        return Double.isNaN(root) ? -1 : root;
    }
}
