package org.kstatistics.internal.estimators;

import org.kstatistics.internal.numbers.Integers;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.Monomials;
import org.kstatistics.internal.sums.SumsFormat;

/** The sums that users keep: all up to one order, which must be an order that can be estimated. */
public final class WholeSums {
    private WholeSums() {}

    /** Refuses a shape past the limits before anything is made. */
    public static Monomials monomials(int order, int variables) {
        Estimator.requireTime(Polykay.ofOrder(order));
        double sums = Integers.roughBinomial((double) order + variables, order);
        Limit.ENTRIES.require("Keeping the power sums of order " + order + " in " + variables + " variables", sums);
        ExactSums.requireAffordable(sums, order);
        return Monomials.ofDegree(variables, order);
    }

    public static ExactSums read(byte[] bytes) {
        ExactSums sums = SumsFormat.read(bytes, order -> Estimator.requireTime(Polykay.ofOrder(order)));
        Monomials monomials = sums.monomials();
        if (monomials.bound().order() != (long) monomials.order() * monomials.variables()) {
            throw new IllegalArgumentException(
                    "The bytes hold only the sums up to " + monomials.bound() + ", not all of their order");
        }
        return sums;
    }
}
