package org.kstatistics.internal.estimators;

import org.kstatistics.internal.sums.FusedMultiplyAdd;
import org.kstatistics.internal.sums.Monomials;

/**
 * The two ways from data to statistics, and the rule that chooses between them. Both give the same bits: a value from
 * the fast route is kept only if its error bound settles the rounding, and exact sums decide whatever is left in doubt.
 */
public enum Route {
    /** The fast route, which nearly every call takes: sums with error bounds, evaluated by a {@link PairProgram}. */
    LANES,

    /** The exact route: exact sums, evaluated in big integers. */
    EXACT;

    /** Compiling a program of order r takes about this many steps, times 2^(r / 2). */
    private static final double PROGRAM_STEPS = 1e5;

    /** Chooses the route for a number of samples and their total number of rows, and records a lone sample. */
    public static Route choose(StatisticEvaluator evaluator, double samples, double rows) {
        Monomials monomials = evaluator.monomials();
        // Compiling a program takes longer than computing one short sample exactly, so it waits for a second one.
        boolean usedBefore = samples <= 1 && evaluator.recordUse();
        boolean programPays = samples > 1
                || usedBefore
                || rows * monomials.exactSteps() > PROGRAM_STEPS * Math.pow(2, monomials.order() / 2.0);
        return programPays && evaluator.program().isPresent() && FusedMultiplyAdd.suits(rows * monomials.size())
                ? LANES
                : EXACT;
    }
}
