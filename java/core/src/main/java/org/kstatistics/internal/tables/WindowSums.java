package org.kstatistics.internal.tables;

import java.util.Arrays;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.sums.BoundedSums;
import org.kstatistics.internal.sums.Lanes;

/**
 * Sums consecutive windows of a series, one in each lane, at a cost that does not grow with the window.
 *
 * <p>The series is cut into blocks of the window's length. The window that ends at a value is then the head of that
 * value's block, plus a tail of the block before. Heads are running totals forwards, and tails backwards, both about
 * the value where the blocks meet. Nothing is ever subtracted, so a value that has left the window leaves no error.
 */
final class WindowSums {
    private final double[] series;
    private final int window;
    private final int lanes;
    private final BoundedSums sums;
    private final double[] values;

    // By power, from 1 on.
    private final Lanes[] heads;
    private final Lanes[] tails;

    /** Where a block is longer than the lanes, it is summed a stretch at a time. This is its head so far. */
    private final Lanes[] headBefore;

    /** The tail that follows each such stretch. */
    private final Lanes[] tailAfter;

    /** The centre of the current block, and where that block starts. */
    private double centre;

    private int centredBlock = -1;

    /** It fills so many lanes of the sums at most. */
    WindowSums(double[] series, int window, BoundedSums sums, int lanes) {
        this.series = series;
        this.window = window;
        this.lanes = lanes;
        this.sums = sums;
        values = new double[lanes];
        heads = byPower(lanes);
        tails = byPower(lanes);
        headBefore = byPower(1);
        tailAfter = byPower(window == series.length ? 1 : window / lanes + 1);
    }

    private Lanes[] byPower(int capacity) {
        Lanes[] powers = new Lanes[sums.monomials().size()];
        Arrays.setAll(powers, power -> new Lanes(capacity));
        return powers;
    }

    /** How many windows make the next stretch: some whole blocks, or a part of one. */
    static int stretch(int first, int window, int lanes) {
        return window <= lanes ? lanes / window * window : Math.min(lanes, window - first % window);
    }

    /** Sums the windows of one stretch, which end at so many values from the first on. Stretches must come in order. */
    void sum(int first, int count) {
        int inBlock = first % window;
        boolean hasTails = first + count > window;
        if (window > lanes && inBlock == 0 && hasTails) {
            sumTailsAhead(first);
        }
        setCentres(first, count);
        System.arraycopy(series, first, values, 0, count);
        raise(heads, count);
        for (int power = 1; power < heads.length; power++) {
            if (inBlock > 0) {
                heads[power].addUp(0, headBefore[power], 0, 1);
            }
            for (int start = 0; start < count; start += window) {
                heads[power].accumulate(start, Math.min(count - start, window) + start - 1);
            }
            headBefore[power].set(0, heads[power], count - 1);
        }
        // A tail reaches to the end of its block, even where the series ends before the next block does.
        int tailCount = hasTails ? Math.min(stretch(first, window, lanes), (count - 1) / window * window + window) : 0;
        sumTails(first, tailCount);
        for (int power = 1; power < heads.length; power++) {
            sums.sum(power).setSum(heads[power], tails[power], 0, count);
        }
    }

    private void sumTailsAhead(int block) {
        for (int stretch = (window - 1) / lanes; stretch > 0; stretch--) {
            Budget.current().checkpoint();
            long first = block + (long) stretch * lanes;
            sumTails(first, Math.min(lanes, window - stretch * lanes));
            for (int power = 1; power < tails.length; power++) {
                tailAfter[power].set(stretch - 1, tails[power], 0);
            }
        }
    }

    /** The tail of the window that ends at value i starts at value i - window + 1. */
    private void sumTails(long first, int count) {
        if (count == 0) {
            return;
        }
        setCentres(first, count);
        int beforeSeries = (int) Math.max(0, window - 1 - first);
        Arrays.fill(values, 0, beforeSeries, Double.NaN);
        int start = (int) (first - window + 1 + beforeSeries);
        System.arraycopy(series, start, values, beforeSeries, count - beforeSeries);
        int inBlock = (int) (first % window);
        // The window that ends a block is all head.
        for (long last = window - 1 - inBlock; last < count; last += window) {
            values[(int) last] = Double.NaN;
        }
        raise(tails, count);
        for (int power = 1; power < tails.length; power++) {
            if (window > lanes && count < window - inBlock) {
                tails[power].addUp(count - 1, tailAfter[power], inBlock / lanes, inBlock / lanes + 1);
            }
            for (int from = 0; from < count; from += window) {
                tails[power].accumulate(Math.min(count - from, window) + from - 1, from);
            }
        }
    }

    private void setCentres(long first, int count) {
        for (long from = 0; from < count; from += window) {
            int block = (int) ((first + from) / window * window);
            if (block != centredBlock) {
                centre = finiteNear(block);
                centredBlock = block;
            }
            Arrays.fill(sums.centres(0), (int) from, (int) Math.min(count, from + window), centre);
        }
    }

    /** The first finite value of a block, or else the last one before it. */
    private double finiteNear(int block) {
        for (int i = block; i < Math.min(series.length, (long) block + window); i++) {
            if (Double.isFinite(series[i])) {
                return series[i];
            }
        }
        for (int i = block - 1; i >= 0 && i > block - window; i--) {
            if (Double.isFinite(series[i])) {
                return series[i];
            }
        }
        return 0;
    }

    /** The powers of the values' distances from their centres. A value that is not finite adds nothing. */
    private void raise(Lanes[] powers, int count) {
        double[] centres = sums.centres(0);
        for (int i = 0; i < count; i++) {
            if (!Double.isFinite(values[i])) {
                values[i] = centres[i];
            }
        }
        powers[1].setDistance(values, centres, count);
        powers[1].setExact(count);
        for (int power = 2; power < powers.length; power++) {
            powers[power].setProduct(powers[power - 1], powers[1], count);
        }
    }
}
