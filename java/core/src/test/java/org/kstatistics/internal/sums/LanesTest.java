package org.kstatistics.internal.sums;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kstatistics.Enclosures.ALLOWANCE;
import static org.kstatistics.Enclosures.abs;
import static org.kstatistics.Enclosures.assertEnclosed;
import static org.kstatistics.Enclosures.bound;
import static org.kstatistics.Enclosures.isAtMost;
import static org.kstatistics.Enclosures.isBounded;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kstatistics.Hostile;
import org.kstatistics.internal.numbers.Dyadic;

/**
 * Checks each operation twice, over the whole range of exponents: the true result lies within the computed bound, and
 * that bound is the one that {@code vignettes/bounds.md} derives. Random operands seldom come near the worst case, so
 * only the second check notices a bound that is slightly too small.
 */
class LanesTest {
    private static final int COUNT = 2000;
    private static final Dyadic U = Dyadic.of(0x1p-53);
    private static final Dyadic ROUNDING = U.pow(2).multiply(16);
    private static final Dyadic UNDERFLOW = Dyadic.of(0x1p-900);

    /** No operation overflows on operands and results whose exponents are below this one. */
    private static final int SAFE_EXPONENT = 1015;

    private final Random random = new Random(3);

    /** Numbers whose true values lie at one end of their bounds. Half of the bounds are 0. */
    private record Operand(Lanes lanes, Dyadic[] truths) {
        int exponent(int i) {
            return Math.getExponent(lanes.high[i]);
        }

        Dyadic high(int i) {
            return Dyadic.of(lanes.high[i]);
        }

        Dyadic low(int i) {
            return Dyadic.of(lanes.low[i]);
        }

        Dyadic error(int i) {
            return Dyadic.of(lanes.error[i]);
        }
    }

    private Operand operand(int count, boolean positive, IntUnaryOperator exponents) {
        Operand operand = new Operand(new Lanes(count), new Dyadic[count]);
        for (int i = 0; i < count; i++) {
            // Relative rounding errors are largest just above a power of two.
            double fraction = 1 + random.nextDouble() * (random.nextInt(3) == 0 ? 1e-7 : 0.99);
            int exponent = Math.max(-1074, Math.min(1023, exponents.applyAsInt(i)));
            double high = Math.scalb(positive || random.nextBoolean() ? fraction : -fraction, exponent);
            double error = random.nextBoolean() ? 0 : Math.scalb(Math.abs(high), -random.nextInt(3, 120));
            operand.lanes.high[i] = high;
            operand.lanes.low[i] = Math.ulp(high) * (random.nextDouble() - 0.5);
            operand.lanes.error[i] = error;
            operand.truths[i] = operand.lanes.middle(i).add(Dyadic.of(random.nextBoolean() ? error : -error));
        }
        return operand;
    }

    private Operand anyOperand(int count, boolean positive) {
        return operand(count, positive, i -> Hostile.exponent(random));
    }

    /** Most of these factors bring their product with {@code a} back to an ordinary size. */
    private Operand factorFor(Operand a) {
        return operand(
                a.truths.length,
                false,
                i -> random.nextInt(3) == 0 ? Hostile.exponent(random) : Hostile.offsetting(random, a.exponent(i)));
    }

    /** Compares a bound with the derived one, numerator / denominator. A subnormal bound is rounded coarsely. */
    private static void assertBound(Dyadic numerator, Dyadic denominator, Lanes lanes, int lane) {
        Dyadic computed = Dyadic.of(lanes.error[lane]).multiply(denominator);
        Dyadic coarse = Dyadic.of(Double.MIN_VALUE).multiply(denominator);
        assertTrue(isAtMost(numerator, computed.multiply(ALLOWANCE).add(coarse)), "The bound is too small");
        assertTrue(isAtMost(computed, numerator.multiply(ALLOWANCE).add(coarse)), "The bound is too large");
    }

    @Test
    void addsWithinTheBound() {
        Operand a = anyOperand(COUNT, false);
        Operand b = operand(COUNT, false, i -> a.exponent(i) + (i % 2 == 0 ? 0 : random.nextInt(-120, 120)));
        Lanes sum = new Lanes(COUNT);
        sum.setSum(a.lanes, b.lanes, 0, COUNT);
        for (int i = 0; i < COUNT; i++) {
            if (assertEnclosed(a.truths[i].add(b.truths[i]), sum, i)) {
                Dyadic lows = abs(a.low(i)).add(abs(b.low(i)));
                Dyadic rounded = lows.multiply(2).add(U.multiply(abs(a.high(i).add(b.high(i)))));
                assertBound(a.error(i).add(b.error(i)).add(U.multiply(rounded)), Dyadic.ONE, sum, i);
                assertNormalised(sum, i);
            } else {
                assertTrue(Math.max(a.exponent(i), b.exponent(i)) >= SAFE_EXPONENT);
            }
        }
    }

    private static void assertNormalised(Lanes lanes, int lane) {
        assertEquals(lanes.high[lane], lanes.high[lane] + lanes.low[lane], 0);
    }

    private static Dyadic boundOfProduct(Operand a, Operand b, int i) {
        return abs(a.high(i))
                .multiply(b.error(i))
                .add(abs(b.high(i)).add(b.error(i)).multiply(a.error(i)))
                .add(ROUNDING.multiply(abs(a.high(i).multiply(b.high(i)))));
    }

    /** A single lane has code of its own. */
    @ParameterizedTest
    @ValueSource(ints = {1, COUNT})
    void multipliesWithinTheBound(int count) {
        for (int done = 0; done < COUNT; done += count) {
            Operand a = anyOperand(count, false);
            Operand b = factorFor(a);
            Lanes product = new Lanes(count);
            product.setProduct(a.lanes, b.lanes, count);
            for (int i = 0; i < count; i++) {
                if (assertEnclosed(a.truths[i].multiply(b.truths[i]), product, i)) {
                    assertBound(boundOfProduct(a, b, i).add(UNDERFLOW), Dyadic.ONE, product, i);
                    assertNormalised(product, i);
                } else {
                    assertTrue(Math.max(b.exponent(i), a.exponent(i) + b.exponent(i)) >= SAFE_EXPONENT);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, COUNT})
    void addsProductsWithinTheBound(int count) {
        for (int done = 0; done < COUNT; done += count) {
            Operand a = anyOperand(count, false);
            Operand b = factorFor(a);
            Operand c = operand(count, false, i -> a.exponent(i) + b.exponent(i) + random.nextInt(-10, 10));
            // A sum of products starts with setProduct, whose bound covers the underflows of them all.
            Arrays.setAll(c.lanes.error, i -> c.lanes.error[i] + 0x1p-900);
            Lanes sum = new Lanes(count);
            sum.copy(c.lanes, IntStream.range(0, count).toArray());
            sum.addProduct(a.lanes, b.lanes, count);
            for (int i = 0; i < count; i++) {
                if (assertEnclosed(c.truths[i].add(a.truths[i].multiply(b.truths[i])), sum, i)) {
                    Dyadic addition = U.multiply(2).multiply(abs(c.low(i)).add(U.multiply(abs(c.high(i)))));
                    assertBound(c.error(i).add(addition).add(boundOfProduct(a, b, i)), Dyadic.ONE, sum, i);
                } else {
                    assertTrue(Math.max(b.exponent(i), a.exponent(i) + b.exponent(i) + 10) >= SAFE_EXPONENT);
                }
            }
        }
    }

    @Test
    void takesReciprocalsWithinTheBound() {
        Operand a = anyOperand(COUNT, true);
        Lanes reciprocal = new Lanes(COUNT);
        reciprocal.setReciprocal(a.lanes, COUNT);
        for (int i = 0; i < COUNT; i++) {
            if (assertEnclosed(Dyadic.ONE, a.truths[i], reciprocal, i)) {
                Dyadic least = a.high(i).subtract(a.error(i).multiply(2));
                Dyadic scaled = a.error(i).add(ROUNDING.multiply(least)).multiply(Dyadic.of(reciprocal.high[i]));
                assertBound(scaled.add(UNDERFLOW.multiply(least)), least, reciprocal, i);
                assertNormalised(reciprocal, i);
            } else {
                assertTrue(a.exponent(i) <= -SAFE_EXPONENT);
            }
        }
    }

    @Test
    void takesRootsWithinTheBound() {
        Operand a = anyOperand(COUNT, true);
        Lanes root = new Lanes(COUNT);
        root.setRoot(a.lanes, COUNT);
        for (int i = 0; i < COUNT; i++) {
            assertTrue(isBounded(root, i));
            Dyadic lower = root.middle(i).subtract(bound(root, i));
            assertTrue(isAtMost(lower.multiply(abs(lower)), a.truths[i]), "The true root is below the bound");
            assertTrue(isAtMost(a.truths[i], root.middle(i).add(bound(root, i)).pow(2)), "The true root is above it");
            Dyadic least = a.high(i).subtract(a.error(i).multiply(2));
            Dyadic relative = a.error(i).add(UNDERFLOW).add(ROUNDING.multiply(least));
            assertBound(relative.multiply(Dyadic.of(root.high[i])), least, root, i);
            assertNormalised(root, i);
        }
    }

    @Test
    void aNumberThatMayNotBePositiveHasNoRootOrReciprocal() {
        Lanes doubtful = new Lanes(4);
        System.arraycopy(new double[] {0, -4, 4, -4}, 0, doubtful.high, 0, 4);
        System.arraycopy(new double[] {0, 0, 5, 1}, 0, doubtful.error, 0, 4);
        Lanes root = new Lanes(4);
        Lanes reciprocal = new Lanes(4);
        root.setRoot(doubtful, 4);
        reciprocal.setReciprocal(doubtful, 4);
        for (int i = 0; i < 4; i++) {
            assertFalse(root.margin(i) < Double.POSITIVE_INFINITY);
            assertFalse(reciprocal.margin(i) < Double.POSITIVE_INFINITY);
        }
    }

    @Test
    void totalsAndRunningTotalsAreWithinTheirBounds() {
        int count = 6;
        for (int trial = 0; trial < 500; trial++) {
            int exponent = Math.min(1000, Hostile.exponent(random));
            Operand terms = operand(count, false, i -> exponent + random.nextInt(8));
            if (trial % 4 > 0) {
                // Inherited errors would hide the rounding errors of the additions.
                Arrays.fill(terms.lanes.error, 0);
                Arrays.setAll(terms.truths, terms.lanes::middle);
            }
            Lanes total = new Lanes(1);
            total.addUp(0, terms.lanes, 0, count);
            Lanes running = new Lanes(count);
            Lanes carried = new Lanes(1);
            boolean[] restarts = new boolean[count];
            int[] reversed = {5, 4, 3, 2, 1, 0};
            running.setRunningTotals(carried, terms.lanes, count, restarts, reversed);
            Dyadic truth = assertRunningTotals(terms, running, 0, new Lanes(1), Dyadic.ZERO);
            assertTrue(assertEnclosed(truth, total, 0));
            assertEquals(running.error[0], total.error[0]);
            assertNormalised(total, 0);

            // The total goes on from the carried one, or from zero at a restart.
            Lanes before = new Lanes(1);
            before.set(0, carried, 0);
            running.setRunningTotals(carried, terms.lanes, count, restarts, reversed);
            assertRunningTotals(terms, running, 0, before, truth);
            restarts[2] = true;
            running.setRunningTotals(carried, terms.lanes, count, restarts, reversed);
            assertRunningTotals(terms, running, 2, new Lanes(1), Dyadic.ZERO);
        }
    }

    /**
     * Checks the running totals from the term {@code first} on, which lie in reverse order, and returns the true value
     * of the last. The total before them is in {@code start}.
     */
    private static Dyadic assertRunningTotals(Operand terms, Lanes totals, int first, Lanes start, Dyadic trueStart) {
        Dyadic truth = trueStart;
        for (int i = first; i < terms.truths.length; i++) {
            int lane = terms.truths.length - 1 - i;
            double high = i == first ? start.high[0] : totals.high[lane + 1];
            double error = i == first ? start.error[0] : totals.error[lane + 1];
            truth = truth.add(terms.truths[i]);
            assertTrue(assertEnclosed(truth, totals, lane));
            Dyadic lost = Dyadic.of(high).add(terms.high(i)).subtract(Dyadic.of(totals.high[lane]));
            Dyadic rounded = abs(lost.add(terms.low(i))).add(abs(Dyadic.of(totals.low[lane])));
            assertBound(Dyadic.of(error).add(terms.error(i)).add(U.multiply(rounded)), Dyadic.ONE, totals, lane);
        }
        return truth;
    }

    @Test
    void theEndsOfZivsTestLieTwiceTheBoundAway() {
        Operand a = operand(COUNT, false, i -> random.nextInt(-900, 1000));
        for (int i = 0; i < COUNT; i++) {
            Dyadic margin = a.error(i).multiply(2).add(U.pow(2).multiply(4).multiply(abs(a.high(i))));
            assertEquals(margin.doubleValue(), a.lanes.margin(i));
            assertTrue(
                    a.lanes.lowest(i) <= a.lanes.middle(i).subtract(a.error(i)).doubleValue());
            assertTrue(a.lanes.highest(i) >= a.lanes.middle(i).add(a.error(i)).doubleValue());
        }
    }

    @Test
    void distancesAreExact() {
        Operand values = operand(COUNT, false, i -> Math.min(900, Hostile.exponent(random)));
        Operand centres = operand(COUNT, false, i -> values.exponent(i) + random.nextInt(-60, 60));
        Lanes distances = new Lanes(COUNT);
        distances.setDistance(values.lanes.high, centres.lanes.high, COUNT);
        for (int i = 0; i < COUNT; i++) {
            assertEquals(0, distances.error[i]);
            assertTrue(assertEnclosed(values.high(i).subtract(centres.high(i)), distances, i));
            assertNormalised(distances, i);
        }
    }

    @Test
    void holdsAConstantOfAnyLengthWithinTheBound() {
        Lanes lanes = new Lanes(2);
        for (int bits = 1; bits < 300; bits++) {
            Dyadic constant = Dyadic.of(new BigInteger(bits, random), -2).multiply(bits % 2 == 0 ? 1 : -1);
            lanes.fill(constant);
            assertTrue(assertEnclosed(constant, lanes, 1));
            assertTrue(lanes.error[1] <= 0x1p-106 * Math.abs(lanes.high[1]));
        }
    }

    @Test
    void holdsAnyCountExactly() {
        Lanes lanes = new Lanes(1);
        for (long count : new long[] {0, 1, (1L << 53) + 1, 0x1234_5678_9ABC_DEF1L, Long.MAX_VALUE}) {
            lanes.set(0, count);
            assertEquals(0, lanes.error[0]);
            assertTrue(assertEnclosed(Dyadic.of(BigInteger.valueOf(count)), lanes, 0));
        }
    }
}
