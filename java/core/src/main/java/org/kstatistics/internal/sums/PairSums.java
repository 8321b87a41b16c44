package org.kstatistics.internal.sums;

import static org.kstatistics.internal.sums.ApproximateSums.WORDS;
import static org.kstatistics.internal.sums.ApproximateSums.lostInSum;
import static org.kstatistics.internal.sums.ApproximateSums.lowOfProduct;

import java.util.Arrays;

/**
 * Running power sums in pairs of doubles, for any number of samples side by side. Each sample is a cell, and its sums
 * are about one of its first values unless it is told otherwise. Data that are not finite spoil their own cell and no
 * other.
 */
public final class PairSums {
    /** After so many terms, the low part of a sum is folded into its high part. */
    private static final int RUN = 16;

    // A cell holds these, the centre of each variable, and the sums.
    private static final int TERMS = 0;
    private static final int GRAIN = 1;
    private static final int CENTRE = 2;

    private final Monomials monomials;
    private final int firstSum;
    private final int stride;
    private final double[] cells;

    /** Keeps the compiler from dropping the reads of {@link #prefetch}. */
    private long prefetched;

    /** Null until an array is added. */
    private Powers powers;

    public PairSums(Monomials monomials, int count) {
        this.monomials = monomials;
        firstSum = CENTRE + monomials.variables();
        stride = firstSum + WORDS * (monomials.size() - 1);
        cells = new double[Math.multiplyExact(stride, count)];
    }

    public static double bytesPerCell(Monomials monomials) {
        return Double.BYTES * (CENTRE + monomials.variables() + WORDS * (monomials.size() - 1.0));
    }

    public long terms(int cell) {
        return (long) cells[cell * stride + TERMS];
    }

    /** Empties a cell of one variable. A centre of NaN lets the first value be the centre. */
    public void clear(int cell, double centre) {
        Arrays.fill(cells, cell * stride, (cell + 1) * stride, 0);
        cells[cell * stride + CENTRE] = centre;
    }

    public void copy(int from, int to) {
        System.arraycopy(cells, from * stride, cells, to * stride, stride);
    }

    /** Adds a value of the only variable so many times, to a cell that has been cleared. */
    public void add(int cell, double value, double weight) {
        double[] words = cells;
        int start = cell * stride;
        double centre = words[start + CENTRE];
        if (Double.isNaN(centre)) {
            centre = value;
            words[start + CENTRE] = value;
        }
        double distance = value - centre;
        double distanceLow = lostInSum(value, -centre, distance);
        double high = weight;
        double low = 0;
        for (int at = start + firstSum; at < start + stride; at += WORDS) {
            double product = high * distance;
            low = lowOfProduct(high, low, distance, distanceLow, product);
            high = product;
            addTerm(words, at, high, low);
        }
        countTerm(start, ApproximateSums.grainOf(value));
    }

    /** Reads these cells, so that they come from memory all at once and not one by one as values are added. */
    public void prefetch(int[] which, int count) {
        long seen = 0;
        for (int i = 0; i < count; i++) {
            int start = which[i] * stride;
            seen += Double.doubleToRawLongBits(cells[start] + cells[start + stride / 2] + cells[start + stride - 1]);
        }
        prefetched = seen;
    }

    /** Adds the first values of an array, as {@link #add} does, unless one of them is not finite. */
    public boolean addIfFinite(int cell, double[] values, int count) {
        for (int i = 0; i < count; i++) {
            if (!Double.isFinite(values[i])) {
                return false;
            }
        }
        int start = cell * stride;
        if (count > 0 && Double.isNaN(cells[start + CENTRE])) {
            cells[start + CENTRE] = values[0];
        }
        powers = powers == null ? new Powers() : powers;
        for (int from = 0; from < count; from += Powers.MOST_VALUES) {
            int grain = powers.start(values, from, Math.min(count, from + Powers.MOST_VALUES), cells[start + CENTRE]);
            cells[start + GRAIN] = Math.min(cells[start + GRAIN], grain);
            addPowers(start + firstSum);
            for (int at = start + firstSum + WORDS; at < start + stride; at += WORDS) {
                powers.raise();
                addPowers(at);
            }
        }
        cells[start + TERMS] += count;
        return true;
    }

    /** As {@link #addTerm} for each, with the sum in registers. It folds before the first and after the last. */
    private void addPowers(int at) {
        double[] highs = powers.highs();
        double[] lows = powers.lows();
        int count = powers.count();
        fold(at);
        for (int from = 0; from < count; from += RUN) {
            double high = cells[at];
            double low = cells[at + 1];
            double size = cells[at + 2];
            for (int i = from, to = Math.min(count, from + RUN); i < to; i++) {
                double sum = high + highs[i];
                low += lostInSum(high, highs[i], sum) + lows[i];
                high = sum;
                size += Math.abs(highs[i]);
            }
            cells[at] = high;
            cells[at + 1] = low;
            cells[at + 2] = size;
            fold(at);
        }
    }

    private void fold(int at) {
        double sum = cells[at] + cells[at + 1];
        cells[at + 1] = lostInSum(cells[at], cells[at + 1], sum);
        cells[at] = sum;
    }

    /** Adds rows of any number of variables to a cell that is new, or has had only such rows. */
    public void addRows(int cell, double[][] columns, int from, int to) {
        int start = cell * stride;
        if (cells[start + TERMS] == 0 && from < to) {
            for (int variable : monomials.used()) {
                cells[start + CENTRE + variable] = middle(columns[variable], from, to);
            }
        }
        if (monomials.variables() == 1) {
            for (int row = from; row < to; row++) {
                add(cell, columns[0][row], 1);
            }
            return;
        }
        double[] distances = new double[2 * monomials.variables()];
        double[] path = new double[2 * (monomials.order() + 1)];
        path[0] = 1;
        for (int row = from; row < to; row++) {
            int grain = 0;
            for (int variable : monomials.used()) {
                double value = columns[variable][row];
                double centre = cells[start + CENTRE + variable];
                distances[2 * variable] = value - centre;
                distances[2 * variable + 1] = lostInSum(value, -centre, value - centre);
                grain = Math.min(grain, ApproximateSums.grainOf(value));
            }
            for (int m = 1; m < monomials.size(); m++) {
                int at = 2 * monomials.degree(m);
                int factor = 2 * monomials.variable(m);
                double high = path[at - 2] * distances[factor];
                double low = lowOfProduct(path[at - 2], path[at - 1], distances[factor], distances[factor + 1], high);
                path[at] = high;
                path[at + 1] = low;
                addTerm(cells, start + firstSum + WORDS * (m - 1), high, low);
            }
            countTerm(start, grain);
        }
    }

    /** The median of three values, since a centre near the mean keeps the bounds tight. */
    private static double middle(double[] values, int from, int to) {
        double first = values[from];
        double last = values[to - 1];
        return Math.max(Math.min(first, last), Math.min(Math.max(first, last), values[from + (to - from) / 2]));
    }

    private static void addTerm(double[] words, int at, double high, double low) {
        double before = words[at];
        double sum = before + high;
        words[at] = sum;
        words[at + 1] += lostInSum(before, high, sum) + low;
        words[at + 2] += Math.abs(high);
    }

    private void countTerm(int start, int grain) {
        if (grain < cells[start + GRAIN]) {
            cells[start + GRAIN] = grain;
        }
        if (((long) ++cells[start + TERMS] & RUN - 1) == 0) {
            for (int at = start + firstSum; at < start + stride; at += WORDS) {
                fold(at);
            }
        }
    }

    /** Gives the sums of a cell that stands for so many rows. */
    public void read(int cell, long rows, ApproximateSums into) {
        int start = cell * stride;
        double floor = monomials.variables() == 1 ? ApproximateSums.FLOOR : jointFloor(start);
        for (int m = 1, at = start + firstSum; m < monomials.size(); m++, at += WORDS) {
            into.set(m, cells[at], cells[at + 1], cells[at + 2] + floor);
        }
        for (int variable : monomials.used()) {
            into.setCentre(variable, cells[start + CENTRE + variable]);
        }
        into.describe(rows, relativeError(cells[start + TERMS]), (int) cells[start + GRAIN]);
    }

    /** Gives the sums of two cells of one variable together. They have the same centre. */
    public void readBoth(int cell, int otherCell, ApproximateSums into) {
        int start = cell * stride;
        int other = otherCell * stride;
        for (int m = 1, at = firstSum; at < stride; m++, at += WORDS) {
            double high = cells[start + at] + cells[other + at];
            double low = cells[start + at + 1] + cells[other + at + 1];
            into.set(
                    m,
                    high,
                    low + lostInSum(cells[start + at], cells[other + at], high),
                    cells[start + at + 2] + cells[other + at + 2] + ApproximateSums.FLOOR);
        }
        into.setCentre(0, cells[start + CENTRE]);
        double terms = cells[start + TERMS] + cells[other + TERMS];
        into.describe(
                (long) terms, relativeError(terms + 1), (int) Math.min(cells[start + GRAIN], cells[other + GRAIN]));
    }

    private double jointFloor(int start) {
        double largest = 0;
        for (int m = 1; m < monomials.size(); m++) {
            if (monomials.degree(m) == 1) {
                largest = Math.max(largest, cells[start + firstSum + WORDS * (m - 1) + 2]);
            }
        }
        return ApproximateSums.floor(largest, monomials.order());
    }

    /** A term of degree k has depth 2 k, and a running sum at most {@code RUN + 1} more. */
    private double relativeError(double terms) {
        double depth = 2 * monomials.order();
        return 2 * (depth * depth + terms * (depth + RUN + 1)) * ApproximateSums.UNIT;
    }
}
