package org.kstatistics.internal.sums;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.BiFunction;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.partitions.Index;

/**
 * Tells sums that no data can have, such as those of a negative variance.
 *
 * <p>Take some functions of a row, such as 1, x and x^2. Over N real rows, the matrix of the sums of their products is
 * positive semidefinite, and its rank is at most N. That is checked for the powers of each variable, and for 1, x and y
 * of each pair. Sums that pass may still be of no data.
 */
final class MomentMatrices {
    /** Higher powers would cost much, and seldom show more. */
    private static final int HIGHEST_POWER = 4;

    private MomentMatrices() {}

    /** For sums of every monomial up to their order. */
    static boolean couldBeOfData(PowerSums sums) {
        if (sums.count() == 0) {
            return Arrays.stream(sums.sums()).allMatch(Dyadic::isZero);
        }
        int powers = Math.min(HIGHEST_POWER, sums.monomials().order() / 2);
        for (int x = 0; powers > 0 && x < sums.monomials().variables(); x++) {
            Budget.current().checkpoint();
            int[] alone = {x};
            if (!fits(sums, powers + 1, (i, j) -> sums.sum(alone, Index.of(i + j)))) {
                return false;
            }
            for (int y = 0; y < x; y++) {
                int[] pair = {y, x};
                // The functions 0, 1 and 2 are 1, y and x.
                if (!fits(sums, 3, (i, j) -> sums.sum(pair, Index.of(i % 2 + j % 2, i / 2 + j / 2)))) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * Eliminates one function after another. In a semidefinite matrix no pivot is negative, and a zero has a zero row.
     */
    private static boolean fits(PowerSums sums, int size, BiFunction<Integer, Integer, Dyadic> entry) {
        Dyadic[][] matrix = new Dyadic[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                matrix[i][j] = j == 0 ? Dyadic.of(BigInteger.valueOf(sums.count())) : entry.apply(i, j);
            }
        }
        int rank = 0;
        for (int k = 0; k < size; k++) {
            Dyadic pivot = matrix[k][k];
            if (pivot.mantissa().signum() <= 0) {
                if (!Arrays.stream(matrix[k], k, size).allMatch(Dyadic::isZero)) {
                    return false;
                }
                continue;
            }
            rank++;
            for (int i = k + 1; i < size; i++) {
                for (int j = i; j < size; j++) {
                    matrix[i][j] = matrix[i][j].multiply(pivot).subtract(matrix[k][i].multiply(matrix[k][j]));
                }
            }
        }
        return rank <= sums.count();
    }
}
