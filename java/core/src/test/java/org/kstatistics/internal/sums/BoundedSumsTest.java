package org.kstatistics.internal.sums;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.kstatistics.Enclosures.abs;
import static org.kstatistics.Enclosures.assertEnclosed;
import static org.kstatistics.Enclosures.assertSumsEnclosed;
import static org.kstatistics.Enclosures.bound;
import static org.kstatistics.Enclosures.isAtMost;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kstatistics.Hostile;
import org.kstatistics.Processor;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.partitions.Index;

/** Compares each loop that fills {@link BoundedSums} with exact sums, and its bounds with those of the proof. */
class BoundedSumsTest {
    private static final double U_SQUARED = 0x1p-106;

    private final Random random = new Random(5);

    /** What a bundle loses at most, in units of u^2 M: the three rows of the table in {@code vignettes/bounds.md}. */
    private static double loss(int rows, int factors) {
        return 8.0 * factors * factors + 15 * rows + 4 * factors + 2.5 * rows * (rows + 1) + 2 * factors * rows;
    }

    private Hostile anyKind() {
        return random.nextBoolean() ? Hostile.MIXED : Hostile.values()[random.nextInt(Hostile.values().length)];
    }

    /**
     * Checks the sums of one sample, and returns whether all have a bound.
     *
     * @param frequencies null if each row counts once
     * @param bundleRows a lower bound on the rows in each of the sample's bundles, or 0 if no bundles were used
     */
    private static boolean assertSums(
            double[][] columns, double[] frequencies, BoundedSums sums, int lane, int bundleRows) {
        Monomials monomials = sums.monomials();
        Dyadic[] truths = Dyadic.zeros(monomials.size());
        Dyadic[] magnitudes = Dyadic.zeros(monomials.size());
        Dyadic[] terms = new Dyadic[monomials.order() + 1];
        for (int row = 0; row < columns[0].length; row++) {
            terms[0] = Dyadic.of(frequencies == null ? 1 : frequencies[row]);
            for (int m = 1; m < truths.length; m++) {
                int variable = monomials.variable(m);
                int degree = monomials.degree(m);
                Dyadic distance = Dyadic.of(columns[variable][row]).subtract(Dyadic.of(sums.centres(variable)[lane]));
                terms[degree] = terms[degree - 1].multiply(distance);
                truths[m] = truths[m].add(terms[degree]);
                magnitudes[m] = magnitudes[m].add(abs(terms[degree]));
            }
        }
        boolean bounded = true;
        for (int m = 1; m < truths.length; m++) {
            if (!assertEnclosed(truths[m], sums.sum(m), lane)) {
                bounded = false;
            } else if (bundleRows > 0) {
                int factors = monomials.degree(m) + (frequencies == null ? 0 : 1);
                Dyadic proven = magnitudes[m].multiply(Dyadic.of(U_SQUARED * loss(bundleRows, factors)));
                assertTrue(isAtMost(proven, bound(sums.sum(m), lane)), "The bound is below what the proof needs");
            }
        }
        int lowest = Arrays.stream(columns)
                .flatMapToDouble(Arrays::stream)
                .mapToInt(value -> Dyadic.of(value).exponent())
                .reduce(0, Math::min);
        assertTrue(sums.lowestBits()[lane] <= lowest, "A value is no multiple of the recorded power of two");
        return bounded;
    }

    @Test
    void aBundlesBoundCoversWhatTheProofDerives() {
        Lanes sums = new Lanes(1);
        for (int rows = 1; rows <= BundleSums.MOST_ROWS; rows++) {
            for (int factors = 1; factors <= 20; factors++) {
                BundleSums.open(sums, new double[] {5}, 3, 0, 1);
                assertEquals(4 * 15, sums.high[0]);
                BundleSums.close(sums, rows, factors, 0, 1);
                assertEquals(0, sums.high[0]);
                assertEquals(3 * Math.pow(rows + 2 * factors + 3, 2) * 15, sums.error[0] / U_SQUARED);
                assertTrue(sums.error[0] / U_SQUARED >= loss(rows, factors) * 15);
            }
        }
    }

    /** Every distance is 2 or -2, so the terms' magnitudes add up to M itself, and the bound has no slack. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBundlesBoundCountsEveryRowAndFactor(boolean weighted) {
        double[][] column = {{2, -2, -2, 2}};
        Monomials monomials = Monomials.ofDegree(1, 3);
        BoundedSums sums = new BoundedSums(monomials, 2);
        LaneAdder adder = new LaneAdder(sums, 2, 8, weighted);
        adder.add(0, column, weighted ? new double[] {1, 2, 3, 4} : null, 0, 4);
        adder.flush();
        BoundedSums entry = new BoundedSums(Monomials.leadingTo(Index.of(1, 1, 1)), 1);
        TensorSums.of(new SymmetricIndex(3, 1), Sample.ofColumns(column)).read(new int[3], new int[4], entry, 0);
        for (int degree = 1; degree <= 3; degree++) {
            double unit = 3 * U_SQUARED * Math.pow(2, degree);
            int factors = weighted ? degree + 1 : degree;
            assertTrue(sums.sum(degree).error[0] >= unit * Math.pow(4 + 2 * factors + 3, 2) * (weighted ? 10 : 4));
            assertTrue(entry.sum(degree).error[0] >= unit * Math.pow(4 + 2 * degree + 3, 2) * 4);
        }
    }

    @Test
    void aShortRunBesideALongOneIsPaddedWithItsCentre() {
        BoundedSums sums = new BoundedSums(Monomials.ofDegree(1, 2), 2);
        LaneAdder adder = new LaneAdder(sums, 2, 23, false);
        double[][] longer = Hostile.PLAIN.columns(random, 20, 1);
        double[][] shorter = Hostile.PLAIN.columns(random, 3, 1);
        adder.add(0, longer, null, 0, 20);
        adder.add(1, shorter, null, 0, 3);
        adder.flush();
        assertTrue(assertSums(longer, null, sums, 0, 20));
        assertTrue(assertSums(shorter, null, sums, 1, 3));
    }

    @Test
    void aSampleMayComeInMoreRunsThanAnAdderQueues() {
        double[][] column = Hostile.PLAIN.columns(random, 200, 1);
        BoundedSums sums = new BoundedSums(Monomials.ofDegree(1, 2), 2);
        LaneAdder adder = new LaneAdder(sums, 2, 200, false);
        for (int from = 0; from < 200; from += 10) {
            adder.add(1, column, null, from, from + 10);
        }
        adder.flush();
        assertTrue(assertSums(column, null, sums, 1, 10));
    }

    @Test
    void aLoneShortSampleIsWithinItsBounds() {
        Monomials monomials = Monomials.ofDegree(2, 3);
        ShortSums shortSums = new ShortSums(monomials);
        BoundedSums sums = new BoundedSums(monomials, 1);
        for (int trial = 0; trial < 600; trial++) {
            int rows = trial % 100 == 0 ? 128 : random.nextInt(1, 7);
            Hostile kind = trial % 10 == 0 ? Hostile.PLAIN : anyKind();
            double[][] columns = kind.columns(random, rows + 3, 2);
            assertTrue(ShortSums.suits(Sample.ofColumns(range(columns, 2, rows + 2))));
            shortSums.sum(columns, 2, rows + 2, sums);
            assertTrue(assertSums(range(columns, 2, rows + 2), null, sums, 0, 0) || kind != Hostile.PLAIN);
        }
    }

    @Test
    void aSampleIsShortOnlyIfItFitsTheLanesAndComesInOneChunk() {
        assertEquals(false, ShortSums.suits(Sample.ofColumns(new double[1][0])));
        assertEquals(false, ShortSums.suits(Sample.ofColumns(new double[1][129])));
        assertEquals(true, ShortSums.suits(Sample.ofColumns(new double[Sample.CHUNK_VALUES / 100][100])));
        assertEquals(false, ShortSums.suits(Sample.ofColumns(new double[Sample.CHUNK_VALUES / 100][101])));
    }

    private static double[][] range(double[][] columns, int from, int to) {
        return Arrays.stream(columns)
                .map(column -> Arrays.copyOfRange(column, from, to))
                .toArray(double[][]::new);
    }

    /** There are more samples than lanes, and each long one is added in two runs, of which one starts in mid-array. */
    @ParameterizedTest
    @CsvSource({"1, 5, false", "1, 4, true", "2, 4, false", "2, 2, true"})
    void samplesSideBySideAreWithinTheirBounds(int variables, int order, boolean weighted) {
        int samples = 280;
        BoundedSums sums = new BoundedSums(Monomials.ofDegree(variables, order), samples);
        LaneAdder adder = new LaneAdder(sums, samples, 1e4, weighted);
        double[][][] data = new double[samples][][];
        double[][] frequencies = new double[samples][];
        for (int i = 0; i < samples; i++) {
            int rows = i % 20 < 2 ? random.nextInt(33, 400) : i % 20 < 4 ? 32 : random.nextInt(1, 9);
            data[i] = (i % 2 == 0 ? Hostile.PLAIN : anyKind()).columns(random, rows, variables);
            frequencies[i] =
                    weighted ? random.ints(rows, 1, 1000).asDoubleStream().toArray() : null;
            int split = rows > 32 ? random.nextInt(rows) : 0;
            adder.add(i, data[i], frequencies[i], 0, split);
            adder.add(i, data[i], frequencies[i], split, rows);
        }
        adder.flush();
        BoundedSums copy = new BoundedSums(sums.monomials(), 1);
        for (int i = 0; i < samples; i++) {
            int rows = data[i][0].length;
            copy.copy(sums, i);
            boolean bounded = assertSums(data[i], frequencies[i], copy, 0, rows > 32 ? 1 : rows);
            assertTrue(i % 2 == 1 || bounded && copy.sum(1).margin(0) < 1e-20, "Ordinary data need a narrow bound");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 25, 700})
    void aLoneSampleOfAnyKindIsWithinItsBounds(int rows) {
        for (Hostile kind : Hostile.values()) {
            double[][] column = kind.columns(random, rows, 1);
            BoundedSums sums = LaneAdder.sum(Monomials.ofDegree(1, rows < 100 ? 7 : 4), Sample.ofColumns(column));
            assertTrue(assertSums(column, null, sums, 0, 1) || kind == Hostile.HUGE || kind == Hostile.MIXED);
        }
    }

    @Test
    void aSampleOfManyBundlesIsWithinItsBounds() {
        double[] x = Hostile.OFFSET.values(random, 20_000);
        BoundedSums sums = LaneAdder.sum(Monomials.ofDegree(1, 3), Sample.ofColumns(x));
        assertTrue(assertSumsEnclosed(x, 0, x.length, sums, 0));
        assertTrue(sums.sum(2).margin(0) < 1e-20);
    }

    /** One fraction among whole numbers must count, even in a run that is too long to be scanned. */
    @ParameterizedTest
    @ValueSource(ints = {2, 40, 256, 257, 600})
    void theLowestBitOfEveryRowCounts(int rows) {
        Monomials monomials = Monomials.ofDegree(1, 1);
        double[] x = new double[rows];
        for (int row = rows - Processor.affordable(rows, 40); row < rows; row++) {
            Arrays.fill(x, 3);
            x[row] = 3.125;
            BoundedSums sums = new BoundedSums(monomials, 2);
            LaneAdder adder = new LaneAdder(sums, 2, 2 * rows, false);
            double[] constant = new double[rows + 1];
            Arrays.fill(constant, 1, rows + 1, 2.5);
            adder.add(0, new double[][] {constant}, null, 1, rows + 1);
            adder.add(1, new double[][] {x}, null, 0, rows);
            adder.flush();
            assertEquals(-1, sums.lowestBits()[0]);
            assertTrue(sums.lowestBits()[1] <= -3);
        }
    }

    @Test
    void findsTheLowestBitOfAnyDouble() {
        assertEquals(0, BoundedSums.lowestBitOf(-0.0));
        for (int exponent = Double.MIN_EXPONENT; exponent < 960; exponent++) {
            long odd = random.nextLong() >> random.nextInt(11, 64) | 1;
            assertEquals(exponent, BoundedSums.lowestBitOf(Math.scalb((double) odd, exponent)));
        }
        assertTrue(BoundedSums.lowestBitOf(Double.MIN_VALUE) <= -1074);
    }

    /**
     * The shapes reach, in turn: one bundle; several bundles; loops long enough for vector code; several tiles; threads
     * that divide the rows; and threads that divide the variables.
     */
    @ParameterizedTest
    @CsvSource({"3, 4, 5, 30", "4, 3, 70, 4", "4, 12, 9, 3", "3, 41, 7, 2", "3, 30, 900, 1", "3, 80, 50, 1"})
    void aTensorsSumsAreWithinTheirBounds(int order, int variables, int rows, int trials) {
        SymmetricIndex index = new SymmetricIndex(order, variables);
        assumeTrue(Processor.HAS_FMA || index.count(order) * rows < 1e6, "Such a task takes the exact route here");
        int[] once = new int[order];
        Arrays.fill(once, 1);
        BoundedSums entry = new BoundedSums(Monomials.upTo(Index.of(once), order), 1);
        for (int trial = 0; trial < trials; trial++) {
            double[][] columns = (trial % 2 == 0 ? Hostile.PLAIN : Hostile.MIXED).columns(random, rows, variables);
            for (int j = 0; trial % 2 == 0 && j < variables; j++) {
                int exponent = random.nextInt(-30, 30);
                columns[j] = Arrays.stream(columns[j])
                        .map(x -> Math.scalb(x, exponent))
                        .toArray();
            }
            TensorSums sums = TensorSums.of(index, Sample.ofColumns(columns));
            for (int pick = 0; pick < (rows > 100 ? 4 : 20); pick++) {
                int[] chosen = index.at(pick == 0 ? index.count(order) - 1 : random.nextInt(index.count(order)));
                sums.read(chosen, new int[order + 1], entry, 0);
                double[][] own = IntStream.of(chosen).mapToObj(j -> columns[j]).toArray(double[][]::new);
                for (int j = 0; j < order; j++) {
                    entry.centres(j)[0] = LaneAdder.nearMean(own[j], 0, rows);
                }
                assertTrue(assertSums(own, null, entry, 0, rows <= 32 ? rows : 1) || trial % 2 == 1);
            }
        }
    }

    @Test
    void aTensorKeepsTheCentresOfItsFirstChunk() {
        double[][] columns = Hostile.PLAIN.columns(random, 12, 2);
        Sample inTwoChunks = new Sample() {
            @Override
            public long size() {
                return 12;
            }

            @Override
            public int variables() {
                return 2;
            }

            @Override
            public void read(Reader reader) {
                reader.accept(columns, 7);
                reader.accept(range(columns, 7, 12), 5);
            }
        };
        BoundedSums entry = new BoundedSums(Monomials.upTo(Index.of(1, 1), 2), 1);
        TensorSums.of(new SymmetricIndex(2, 2), inTwoChunks).read(new int[] {0, 1}, new int[3], entry, 0);
        for (int j = 0; j < 2; j++) {
            entry.centres(j)[0] = LaneAdder.nearMean(columns[j], 0, 7);
        }
        assertTrue(assertSums(columns, null, entry, 0, 5));
    }

    @Test
    void aTensorKnowsWhichColumnsAreNotFinite() {
        double[][] columns = {{1, 2, 3}, {1, Double.NaN, 3}, {Double.NEGATIVE_INFINITY, 2, 3}};
        TensorSums sums = TensorSums.of(new SymmetricIndex(2, 3), Sample.ofColumns(columns));
        for (int j = 0; j < columns.length; j++) {
            assertEquals(j > 0, sums.holdsNonFinite(j));
        }
    }
}
