package org.kstatistics.internal.polynomials;

import java.util.List;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Limit;

/** Multiplies polynomials in one variable that have no constant term. */
public final class Convolution {
    private Convolution() {}

    /** Each array, and the result, holds the coefficients of y, y^2, and so on. */
    public static Dyadic[] product(List<Dyadic[]> factors) {
        if (factors.isEmpty() || factors.stream().anyMatch(factor -> factor.length == 0)) {
            throw new IllegalArgumentException(
                    "A product needs at least one polynomial, and each at least one coefficient");
        }
        double length = 0;
        double steps = 0;
        for (int i = 0; i < factors.size(); i++) {
            steps += length * factors.get(i).length * Budget.productSteps(53.0 * i, Long.SIZE);
            length += factors.get(i).length;
        }
        Limit.WORK.require("A product of " + factors.size() + " polynomials of total degree " + (long) length, steps);
        Budget budget = Budget.current();
        Dyadic[] product = {Dyadic.ONE};
        for (Dyadic[] factor : factors) {
            Dyadic[] longer = Dyadic.zeros(product.length + factor.length - 1);
            for (int i = 0; i < product.length; i++) {
                budget.checkpoint();
                for (int j = 0; j < factor.length; j++) {
                    longer[i + j] = longer[i + j].add(product[i].multiply(factor[j]));
                }
            }
            product = longer;
        }
        Dyadic[] shifted = Dyadic.zeros((int) length);
        System.arraycopy(product, 0, shifted, factors.size() - 1, product.length);
        return shifted;
    }
}
