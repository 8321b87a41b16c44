package org.kstatistics.internal.sums;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kstatistics.Hostile;
import org.kstatistics.internal.numbers.Dyadic;

class ExactSumsTest {
    private final Random random = new Random(12);

    @ParameterizedTest
    @EnumSource(Hostile.class)
    void batchesEqualTheDefinition(Hostile kind) {
        for (int order : new int[] {1, 2, 3, 4, 7, 16}) {
            int variables = order > 4 ? 1 : 3;
            double[][] rows = kind.rows(random, 1 + random.nextInt(700), variables);
            Monomials monomials = Monomials.ofDegree(variables, order);
            ExactSums oneByOne = new ExactSums(monomials);
            Arrays.stream(rows).forEach(oneByOne::add);
            long[] once = new long[rows.length];
            Arrays.fill(once, 1);
            assertSums(rows, once, oneByOne);
            assertSums(rows, once, ExactSums.of(monomials, Sample.ofRows(rows, variables)));
        }
    }

    @ParameterizedTest
    @EnumSource(Hostile.class)
    void weightsEqualTheDefinition(Hostile kind) {
        double[][] rows = kind.rows(random, 1100, 2);
        long[] weights = random.longs(rows.length, 0, ExactSums.MOST_WEIGHT).toArray();
        weights[0] = ExactSums.MOST_WEIGHT;
        weights[1] = 0;
        ExactSums sums = new ExactSums(Monomials.ofDegree(2, 3));
        for (int i = 0; i < rows.length; i++) {
            sums.add(rows[i], weights[i]);
        }
        assertSums(rows, weights, sums);
    }

    @Test
    void theLargestWordsDoNotOverflowInALongStream() {
        for (double value : new double[] {Math.nextDown(2.0), -Math.nextDown(2.0)}) {
            ExactSums sums = new ExactSums(Monomials.ofDegree(1, 5));
            for (int i = 0; i < 300_000; i++) {
                sums.add(value);
            }
            assertSums(new double[][] {{value}}, new long[] {300_000}, sums);
        }
    }

    private static void assertSums(double[][] rows, long[] weights, ExactSums sums) {
        Monomials monomials = sums.monomials();
        Dyadic[] expected = Dyadic.zeros(monomials.size());
        Dyadic[] path = new Dyadic[monomials.order() + 1];
        for (int i = 0; i < rows.length; i++) {
            path[0] = Dyadic.of(BigInteger.valueOf(weights[i]));
            for (int m = 1; m < expected.length; m++) {
                int degree = monomials.degree(m);
                path[degree] = path[degree - 1].multiply(Dyadic.of(rows[i][monomials.variable(m)]));
                expected[m] = expected[m].add(path[degree]);
            }
        }
        Dyadic[] actual = sums.powerSums().sums();
        for (int m = 1; m < expected.length; m++) {
            assertTrue(expected[m].subtract(actual[m]).isZero(), "monomial " + m);
        }
        assertEquals(Arrays.stream(weights).sum(), sums.count());
    }
}
