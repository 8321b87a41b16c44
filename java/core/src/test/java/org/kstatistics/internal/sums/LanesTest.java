package org.kstatistics.internal.sums;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kstatistics.Enclosures.assertEnclosed;
import static org.kstatistics.Enclosures.assertSumsEnclosed;
import static org.kstatistics.Enclosures.decimal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kstatistics.Hostile;

class LanesTest {
    private static final int COUNT = 2000;
    private static final MathContext PRECISE = new MathContext(80);

    private final Random random = new Random(3);

    /** Numbers whose truth lies at one end of their bound, which for half of them is 0. */
    private record Known(Lanes lanes, BigDecimal[] truths) {}

    private Known known(boolean positive) {
        Known known = new Known(new Lanes(COUNT), new BigDecimal[COUNT]);
        for (int i = 0; i < COUNT; i++) {
            double high =
                    (positive || random.nextBoolean() ? 1 : -1) * (1 + random.nextDouble() * (i % 3 == 0 ? 1e-15 : 3));
            known.lanes.high[i] = high;
            known.lanes.low[i] = Math.ulp(high) * (random.nextDouble() - 0.5);
            known.lanes.error[i] = i % 2 == 0 ? 0 : Math.scalb(1.0, -random.nextInt(70, 110));
            // The bounds are themselves rounded, which the margin's factor of two covers.
            BigDecimal off = new BigDecimal(known.lanes.error[i] * (random.nextBoolean() ? 0.999 : -0.999));
            known.truths[i] = decimal(known.lanes.middle(i)).add(off);
        }
        return known;
    }

    @Test
    void everyOperationKeepsTheTruthWithinItsBound() {
        Known a = known(false);
        Known b = known(false);
        Known c = known(false);
        Known positive = known(true);
        Lanes[] results = {new Lanes(COUNT), new Lanes(COUNT), new Lanes(COUNT), new Lanes(COUNT)};
        results[0].setSum(a.lanes, b.lanes, 0, COUNT);
        results[1].setProduct(a.lanes, b.lanes, COUNT);
        results[2].setReciprocal(positive.lanes, COUNT);
        results[3].setRoot(positive.lanes, COUNT);
        c.lanes.addProduct(a.lanes, b.lanes, COUNT);
        for (int i = 0; i < COUNT; i++) {
            BigDecimal product = a.truths[i].multiply(b.truths[i]);
            assertTrue(assertEnclosed(a.truths[i].add(b.truths[i]), results[0], i));
            assertTrue(assertEnclosed(product, results[1], i));
            assertTrue(assertEnclosed(BigDecimal.ONE.divide(positive.truths[i], PRECISE), results[2], i));
            assertTrue(assertEnclosed(positive.truths[i].sqrt(PRECISE), results[3], i));
            assertTrue(assertEnclosed(c.truths[i].add(product), c.lanes, i));
        }
    }

    @Test
    void aNumberThatMayNotBePositiveHasNoRootOrReciprocal() {
        Lanes doubtful = new Lanes(3);
        System.arraycopy(new double[] {0, -4, 4}, 0, doubtful.high, 0, 3);
        doubtful.error[2] = 5;
        Lanes root = new Lanes(3);
        Lanes reciprocal = new Lanes(3);
        root.setRoot(doubtful, 3);
        reciprocal.setReciprocal(doubtful, 3);
        for (int i = 0; i < 3; i++) {
            assertFalse(Double.isFinite(root.margin(i)) || Double.isFinite(reciprocal.margin(i)));
        }
    }

    @Test
    void holdsAnyCountExactly() {
        Lanes lanes = new Lanes(1);
        for (long count : new long[] {0, 1, (1L << 53) + 1, Long.MAX_VALUE}) {
            lanes.set(0, count);
            assertEquals(0, decimal(lanes.middle(0)).compareTo(BigDecimal.valueOf(count)));
        }
    }

    @ParameterizedTest
    @EnumSource(Hostile.class)
    void everySumIsWithinItsBound(Hostile kind) {
        boolean extreme = kind == Hostile.HUGE || kind == Hostile.TINY;
        for (int length : new int[] {2, 25, 700, extreme ? 40 : 20_000}) {
            double[] x = kind.values(random, length);
            BoundedSums sums = LaneAdder.sum(Monomials.ofDegree(1, 7), Sample.ofColumns(x));
            assertEquals(kind != Hostile.HUGE, assertSumsEnclosed(x, 0, length, sums, 0));
        }
    }
}
