package org.kstatistics.internal.tables;

import java.util.Arrays;
import java.util.function.Consumer;
import org.kstatistics.internal.estimators.Estimator;
import org.kstatistics.internal.estimators.PairProgram;
import org.kstatistics.internal.estimators.Panel;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.numbers.Progress;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.PairSums;

/**
 * Estimates every window of a series, at a cost that does not grow with the window.
 *
 * <p>The series is cut into blocks of the window's length, so each window is a tail of one block and a head of the
 * next. Both are summed about the value where they meet, outwards. Nothing is ever subtracted, so a value that has left
 * cannot have spoilt the precision.
 */
public final class Rolling {
    /** So many tails are kept at once. Those of a longer window are made again from one kept for each stretch. */
    private static final int STRETCH = 2048;

    // The cells of the sums: the tails of a stretch, then these two, and then the first tail of each stretch.
    private static final int HEAD = STRETCH;
    private static final int RUNNING = STRETCH + 1;
    private static final int KEPT = STRETCH + 2;

    private static final int ROWS_PER_CHECKPOINT = 1024;

    private final double[] series;
    private final double mark;
    private final Estimator estimator;
    private final Consumer<double[]> receiver;
    private final Tallies tallies;
    private final double[] results;
    private final Progress progress;

    /** Null where there is no fast route. */
    private final PairProgram.Run run;

    private final PairSums sums;

    /** For windows in doubt: the finite values from one place up to another. It moves only when it is needed. */
    private ExactSums exact;

    private int exactFrom;
    private int exactTo;

    private Rolling(double[] series, int window, Estimator estimator, Missing missing, Consumer<double[]> receiver) {
        this.series = series;
        mark = missing.mark();
        this.estimator = estimator;
        this.receiver = receiver;
        tallies = new Tallies(1, estimator, missing);
        results = new double[estimator.width()];
        progress = Budget.current().track(series.length);
        run = estimator.program(series.length).map(PairProgram::start).orElse(null);
        sums = new PairSums(estimator.monomials(), run == null ? 0 : KEPT + window / STRETCH + 1);
    }

    /** A whole number from 1 on, or infinity for windows that all start at the first value. */
    public static boolean isWindow(double window) {
        return window >= 1 && window == Math.rint(window);
    }

    /** Gives the receiver the results of the window that ends at each value in turn; it does not keep the array.
     */
    public static void estimate(
            Panel panel, double[] series, double window, Missing missing, Consumer<double[]> receiver) {
        String task = "Estimating " + series.length + " windows to order " + panel.order();
        Limit.SIZE.require(task, (double) series.length * panel.width());
        boolean expands = window == Double.POSITIVE_INFINITY;
        int length = expands ? series.length : window > series.length ? 0 : (int) window;
        Estimator estimator = panel.estimator(length);
        int windows = expands ? length : length == 0 ? 0 : series.length - length + 1;
        Limit.WORK.require(task, GroupPart.steps(estimator, windows, 2.0 * series.length));
        Rolling rolling = new Rolling(series, expands ? 0 : length, estimator, missing, receiver);
        if (expands) {
            rolling.expand();
        } else {
            rolling.slide(length, series.length - windows);
        }
    }

    /** Every window is a head with an empty tail. */
    private void expand() {
        if (run != null) {
            sums.clear(HEAD, centre(0, 0, series.length));
        }
        for (int last = 0; last < series.length; last++) {
            estimate(0, last, 0);
        }
    }

    private void slide(int window, int firstFull) {
        Arrays.fill(results, mark);
        for (int last = 0; last < firstFull; last++) {
            tallies.add(0, series[last], 1);
            send(last);
        }
        for (long start = firstFull; start < series.length; start += window) {
            block((int) start - window + 1, (int) start, (int) Math.min(series.length, start + window));
        }
    }

    /** The windows that end from the start up to the end. The first of them begins at the origin. */
    private void block(int origin, int start, int end) {
        if (run != null) {
            sums.clear(HEAD, centre(origin, start, end));
            keepStretches(origin, start);
        }
        for (int place = 0; place < end - start; place++) {
            int first = origin + place;
            if (run != null && place % STRETCH == 0) {
                makeTails(first, first + Math.min(start - first, STRETCH), KEPT + place / STRETCH);
            }
            estimate(first, start + place, place % STRETCH);
            tallies.add(0, series[first], -1);
        }
    }

    /** The finite value nearest after the start, or else before it. */
    private double centre(int origin, int start, int end) {
        for (int i = start; i < end; i++) {
            if (Double.isFinite(series[i])) {
                return series[i];
            }
        }
        for (int i = start - 1; i >= origin; i--) {
            if (Double.isFinite(series[i])) {
                return series[i];
            }
        }
        return 0;
    }

    /** Keeps for each stretch the sums of all that follows it up to the start. */
    private void keepStretches(int origin, int start) {
        sums.copy(HEAD, RUNNING);
        int next = start;
        for (int stretch = (start - origin) / STRETCH; stretch >= 0; stretch--) {
            for (long from = origin + (stretch + 1L) * STRETCH; next > from; next--) {
                addIfFinite(RUNNING, series[next - 1]);
            }
            sums.copy(RUNNING, KEPT + stretch);
        }
    }

    /** Puts the tail that begins at each of these places into the cell of its distance from the first. */
    private void makeTails(int from, int to, int following) {
        int previous = following;
        if (to - from < STRETCH) {
            sums.copy(following, to - from);
        }
        for (int i = to - 1; i >= from; i--) {
            sums.copy(previous, i - from);
            previous = i - from;
            addIfFinite(previous, series[i]);
        }
    }

    private void addIfFinite(int cell, double value) {
        if (Double.isFinite(value)) {
            sums.add(cell, value, 1);
        }
    }

    /** Takes in the last value of a window, and sends the window's results. */
    private void estimate(int first, int last, int tail) {
        if (tallies.add(0, series[last], 1) && run != null) {
            sums.add(HEAD, series[last], 1);
        }
        boolean decided = tallies.decide(0, results);
        if (!decided && run != null) {
            sums.readBoth(HEAD, tail, run.sums());
            decided = run.evaluate(results);
        }
        if (!decided) {
            moveExact(first, last + 1);
            System.arraycopy(estimator.estimate(exact), 0, results, 0, results.length);
        }
        tallies.markUnreached(0, results);
        send(last);
    }

    private void moveExact(int from, int to) {
        if (exact == null || from >= exactTo) {
            exact = new ExactSums(estimator.monomials());
            exactFrom = from;
            exactTo = from;
        }
        for (; exactTo < to; exactTo++) {
            if (Double.isFinite(series[exactTo])) {
                exact.add(series[exactTo]);
            }
        }
        for (; exactFrom < from; exactFrom++) {
            if (Double.isFinite(series[exactFrom])) {
                exact.remove(new double[] {series[exactFrom]});
            }
        }
    }

    private void send(int last) {
        receiver.accept(results);
        if ((last + 1) % ROWS_PER_CHECKPOINT == 0) {
            progress.advance(ROWS_PER_CHECKPOINT);
        }
    }
}
