package org.kstatistics.internal.sums;

import java.util.Arrays;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.partitions.Box;
import org.kstatistics.internal.partitions.Index;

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

    /** The magnitudes of the centre and of the sums, the latter enlarged by the margins. */
    public PowerSums magnitudes(Dyadic[] margins) {
        Dyadic[] sizes = new Dyadic[sums.length];
        Arrays.setAll(sizes, m -> sums[m].abs().add(margins[m]));
        return new PowerSums(
                monomials, count, Arrays.stream(centre).map(Dyadic::abs).toArray(Dyadic[]::new), sizes);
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
