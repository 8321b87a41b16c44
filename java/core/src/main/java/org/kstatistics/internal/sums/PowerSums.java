package org.kstatistics.internal.sums;

import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.partitions.Box;
import org.kstatistics.internal.partitions.Index;

/**
 * All that an estimator needs of the data, exactly: the sum over the rows x of each monomial, p_(s, t, ...) = sum x_1^s
 * x_2^t ... These are formulas (14) and (17) of Di Nardo and Guarino.
 */
public record PowerSums(Monomials monomials, long count, Dyadic[] sums) {
    /** The sum with these exponents of these ascending variables. */
    public Dyadic sum(int[] variables, Index exponents) {
        return sums[monomials.find(variables, exponents)];
    }

    /** The sums for each cell of a box of exponents of the given variables. */
    public Dyadic[] over(Box box, int[] variables) {
        Dyadic[] values = new Dyadic[box.size()];
        for (int cell = 1; cell < values.length; cell++) {
            values[cell] = sum(variables, box.index(cell));
        }
        return values;
    }

    /** How many bits a sum has for each unit of its degree. */
    public double bitsPerDegree() {
        int last = 0;
        for (int m = 1; m < sums.length; m++) {
            last = sums[m].bitLength() >= sums[last].bitLength() ? m : last;
        }
        return (double) sums[last].bitLength() / Math.max(1, monomials.degree(last));
    }
}
