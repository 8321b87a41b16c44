package org.kstatistics.internal.estimators;

import org.kstatistics.internal.numbers.Quotient;
import org.kstatistics.internal.numbers.Signs;
import org.kstatistics.internal.sums.PowerSums;

/** A polynomial in the power sums. */
public abstract class Statistic {
    /** The variables that it reads, ascending. */
    abstract int[] variables();

    /** Its degree, which is also the number of rows that it needs. */
    public abstract long order();

    /** The estimated steps of {@link #evaluate}, for sums with this many bits for each unit of degree. */
    abstract double steps(double bitsPerDegree);

    /** At most how many times dearer it is from sums that are not about zero. */
    abstract double shiftCost();

    abstract Quotient evaluate(PowerSums sums, Signs signs);

    /** The double that is reported for an exact value. It must not decrease as the value grows. */
    double round(Quotient value) {
        return value.doubleValue();
    }
}
