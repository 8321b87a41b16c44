package org.kstatistics.internal.sums;

import java.util.Arrays;

/**
 * Sums one short sample with a row in each lane: each monomial's terms are made at once, and then added up.
 *
 * <p>It stands beside {@link LaneAdder} for the benchmark's samples of 25, which take three times as long there: with
 * so few values, laying out a block costs more than summing it.
 */
public final class ShortSums {
    /** Up to so many rows, this is the quicker. */
    private static final int MOST_ROWS = 128;

    private final Monomials monomials;
    private final double[] values;
    private final double[] centres;

    /** By variable. */
    private final Lanes[] distances;

    /** By degree, the terms that lead to the current monomial, and the room for them. */
    private final Lanes[] terms;

    private final Lanes[] products;

    public ShortSums(Monomials monomials) {
        this.monomials = monomials;
        values = new double[MOST_ROWS];
        centres = new double[MOST_ROWS];
        distances = new Lanes[monomials.variables()];
        for (int variable : monomials.used()) {
            distances[variable] = new Lanes(MOST_ROWS);
        }
        terms = new Lanes[monomials.order() + 1];
        products = new Lanes[terms.length];
        Arrays.setAll(products, degree -> degree < 2 ? null : new Lanes(MOST_ROWS));
    }

    /** Whether a sample has few enough rows, and so few values that they come in one chunk. */
    public static boolean suits(Sample sample) {
        return sample.size() > 0
                && sample.size() <= MOST_ROWS
                && sample.size() * sample.variables() <= Sample.CHUNK_VALUES;
    }

    /** Sets the first sample of the sums to that of a range of rows. */
    public void sum(double[][] columns, int from, int to, BoundedSums sums) {
        int rows = to - from;
        int lowestBit = 0;
        for (int variable : monomials.used()) {
            sums.centres(variable)[0] = LaneAdder.nearMean(columns[variable], from, rows);
            Arrays.fill(centres, 0, rows, sums.centres(variable)[0]);
            System.arraycopy(columns[variable], from, values, 0, rows);
            distances[variable].setDistance(values, centres, rows);
            lowestBit = Math.min(lowestBit, BoundedSums.lowestBitOf(values, 0, rows));
        }
        sums.lowestBits()[0] = lowestBit;
        for (int m = 1; m < monomials.size(); m++) {
            int degree = monomials.degree(m);
            Lanes distance = distances[monomials.variable(m)];
            terms[degree] = degree == 1 ? distance : products[degree];
            if (degree > 1) {
                terms[degree].setProduct(terms[degree - 1], distance, rows);
            }
            sums.sum(m).set(0, 0);
            sums.sum(m).addUp(0, terms[degree], 0, rows);
        }
    }
}
