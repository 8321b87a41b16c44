package org.kstatistics.internal.estimators;

import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Quotient;
import org.kstatistics.internal.sums.PowerSums;

/** A factor of a term of a statistic: a number that follows from the power sums. Equal quantities are computed once. */
sealed interface Quantity permits Quantity.Centre, Unbiased, NormalVariance {
    /** The variables that it reads, ascending. */
    int[] variables();

    /** Its degree in the data. */
    long order();

    /** The estimated steps of {@link #evaluate}, for sums with this many bits for each unit of degree. */
    double steps(double bitsPerDegree);

    Quotient evaluate(PowerSums sums);

    /** Its denominator is the product of N + i over these i, where N is the number of rows. */
    default int[] denominatorOffsets() {
        return new int[0];
    }

    /** The value from which the sums measure a variable. For exact sums it is zero. */
    record Centre(int variable) implements Quantity {
        @Override
        public int[] variables() {
            return new int[] {variable};
        }

        @Override
        public long order() {
            return 1;
        }

        @Override
        public double steps(double bitsPerDegree) {
            return 0;
        }

        @Override
        public Quotient evaluate(PowerSums sums) {
            return Quotient.of(Dyadic.ZERO);
        }
    }
}
