package org.kstatistics.internal.sums;

import java.util.Arrays;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.partitions.Box;

/**
 * All that an estimator needs of the data: the sum over the rows x of each monomial in the distances from a centre c,
 * p_(s, t, ...) = sum (x_1 - c_1)^s (x_2 - c_2)^t ... About zero, these are formulas (14) and (17) of Di Nardo and
 * Guarino.
 *
 * @param centre one number per variable
 */
public record PowerSums(Monomials monomials, long count, Dyadic[] centre, Dyadic[] sums) {
    static PowerSums aboutZero(Monomials monomials, long count, Dyadic[] sums) {
        return new PowerSums(monomials, count, Dyadic.zeros(monomials.variables()), sums);
    }

    /** The sums for each cell of a box of exponents of the given variables. */
    public Dyadic[] over(Box box, int[] variables) {
        Dyadic[] values = new Dyadic[box.size()];
        for (int cell = 1; cell < values.length; cell++) {
            values[cell] = sums[monomials.find(variables, box.index(cell))];
        }
        return values;
    }

    /** The magnitudes of the centre and of the sums, the latter enlarged by the margins. */
    public PowerSums magnitudes(Dyadic[] margins) {
        Dyadic[] sizes = new Dyadic[sums.length];
        Arrays.setAll(sizes, m -> sums[m].abs().add(margins[m]));
        return new PowerSums(
                monomials, count, Arrays.stream(centre).map(Dyadic::abs).toArray(Dyadic[]::new), sizes);
    }

    /** Necessary conditions only: no rows have no sums, and no variable has a negative variance. */
    boolean couldBeOfData() {
        for (int m = 1; m < sums.length; m++) {
            boolean squared = monomials.degree(m) == 2
                    && monomials.variable(m) == monomials.variable(m - 1)
                    && monomials.degree(m - 1) == 1;
            if (count == 0 && !sums[m].isZero()
                    || squared
                            && sums[m].multiply(count)
                                            .subtract(sums[m - 1].pow(2))
                                            .mantissa()
                                            .signum()
                                    < 0) {
                return false;
            }
        }
        return true;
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
