package org.kstatistics.internal.sums;

import java.util.Arrays;

/**
 * Ranks the monomials of each degree in some variables, which are also the distinct entries of a symmetric tensor. A
 * monomial is its ascending list of variables, and they are ranked by the last, then the one before, and so on.
 */
public final class SymmetricIndex {
    private final int variables;

    /** By degree and j, the number of monomials in the variables before j. */
    private final int[][] starts;

    /** The caller has checked that there are fewer than 2^31 of the highest degree. */
    public SymmetricIndex(int order, int variables) {
        this.variables = variables;
        starts = new int[order + 1][variables + 1];
        Arrays.fill(starts[0], 1);
        for (int degree = 1; degree <= order; degree++) {
            for (int j = 1; j <= variables; j++) {
                starts[degree][j] = starts[degree][j - 1] + starts[degree - 1][j];
            }
        }
    }

    public int order() {
        return starts.length - 1;
    }

    public int variables() {
        return variables;
    }

    public int count(int degree) {
        return starts[degree][variables];
    }

    /** The rank of the first monomial of this degree that ends in this variable. A rank is a sum of these. */
    public int start(int degree, int variable) {
        return starts[degree][variable];
    }

    public int rank(int[] ascending) {
        int rank = 0;
        for (int i = 0; i < ascending.length; i++) {
            rank += starts[i + 1][ascending[i]];
        }
        return rank;
    }

    /** The monomial of the highest degree that has this rank. */
    public int[] at(int rank) {
        int[] ascending = new int[order()];
        for (int i = ascending.length - 1, rest = rank; i >= 0; i--) {
            int found = Arrays.binarySearch(starts[i + 1], rest);
            ascending[i] = found >= 0 ? found : -found - 2;
            rest -= starts[i + 1][ascending[i]];
        }
        return ascending;
    }

    /** Changes a monomial into that of the next rank. */
    public static void advance(int[] ascending) {
        int i = 0;
        while (i + 1 < ascending.length && ascending[i] == ascending[i + 1]) {
            ascending[i++] = 0;
        }
        ascending[i]++;
    }
}
