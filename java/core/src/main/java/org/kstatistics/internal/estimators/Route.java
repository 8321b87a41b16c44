package org.kstatistics.internal.estimators;

import org.kstatistics.internal.sums.FusedMultiplyAdd;
import org.kstatistics.internal.sums.Monomials;

/**
 * The ways from data to statistics, and the one rule that chooses between them. All give the same bits: a fast route's
 * value stands only if its error bound settles the rounding, and exact sums then decide whatever is left in doubt.
 */
public enum Route {
    /** Sums in lanes, finished in lanes by a {@link PairProgram}. Nearly every call goes this way. */
    LANES,

    /** Sums in lanes, finished in big integers: for long samples, at orders whose program would be too long. */
    LANES_THEN_INTEGERS,

    /** Exact sums, finished in big integers. */
    EXACT;

    /** Above this order, the bound of the sums seldom settles a result. */
    private static final int HIGHEST_BOUNDED_ORDER = 40;

    /** Up to this order, a program is written in about a millisecond. */
    private static final int HIGHEST_QUICK_ORDER = 8;

    /** Beside the sums of so many rows, a finish in big integers costs little. */
    private static final int LONG_ROWS = 8192;

    /** The route for so many samples, which have so many rows in all. */
    public static Route choose(Estimator estimator, double samples, double rows) {
        Monomials monomials = estimator.monomials();
        if (monomials.order() > HIGHEST_BOUNDED_ORDER || !FusedMultiplyAdd.suits(rows * monomials.size())) {
            return EXACT;
        }
        // Writing a program costs more than one exact result, so it must be quick to write or be used again.
        boolean programPays =
                samples > 1 || (rows > LONG_ROWS ? monomials.order() <= HIGHEST_QUICK_ORDER : estimator.isAskedAgain());
        if (programPays && estimator.program().isPresent()) {
            return LANES;
        }
        // With margins, each statistic is evaluated three times where exact sums need it once.
        boolean lanesPay = 2 * estimator.typicalSteps() * samples < monomials.exactSteps() * rows;
        return lanesPay ? LANES_THEN_INTEGERS : EXACT;
    }
}
