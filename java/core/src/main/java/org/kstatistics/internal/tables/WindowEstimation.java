package org.kstatistics.internal.tables;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.kstatistics.internal.estimators.ComputedValues;
import org.kstatistics.internal.estimators.PairProgram;
import org.kstatistics.internal.estimators.Route;
import org.kstatistics.internal.estimators.StatisticEvaluator;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.numbers.Progress;

/**
 * Estimates the rolling windows of a series, a batch of windows at a time. It takes the same two steps as {@link
 * PartEstimation}: {@link WindowSums} gives sums with error bounds, and exact sums then settle the values that are left
 * in doubt.
 */
final class WindowEstimation {
    /**
     * The most results in one batch. Their array stays below 512 KB, from which size Java's default garbage collector
     * may give an array a region of 1 MB to itself, and so double the memory of results that are kept.
     */
    private static final int NUMBERS_PER_BATCH = 60_000;

    private final Request request;
    private final StatisticEvaluator evaluator;
    private final double[] series;
    private final Windows windows;

    // The windows of the current batch, as Windows.find gives them.
    private final int[] from;
    private final int[] to;

    // Both are null on the exact route.
    private final PairProgram.Run run;
    private final WindowSums sums;

    private final WindowTally tally;

    /** Each thread of the second step has its own exact sums. */
    private final ExactWindow[] exact;

    /** Prepares to estimate the windows of the rows from {@code first} to {@code last}, in order. */
    private WindowEstimation(
            Request request,
            StatisticEvaluator evaluator,
            Route route,
            double[] series,
            Windows windows,
            int first,
            int last) {
        this.request = request;
        this.evaluator = evaluator;
        this.series = series;
        this.windows = windows;
        int batch = Math.min(batch(evaluator), last - first + 1);
        from = new int[batch];
        to = new int[batch];
        run = route == Route.LANES ? evaluator.program().orElseThrow().start(batch) : null;
        windows.find(last, 1, from, to);
        sums = run == null ? null : new WindowSums(series, to[0], run.sums(), run.lanes());
        windows.find(first, 1, from, to);
        tally = new WindowTally(request, series, windows, from[0]);
        // If each batch is already one thread's task, its second step is not shared further.
        boolean isTask = last - first + 1 < series.length;
        exact = new ExactWindow[isTask ? 1 : Budget.threadsFor(evaluator.steps(Route.EXACT, batch, batch))];
        Arrays.setAll(exact, thread -> new ExactWindow(series));
    }

    private static int batch(StatisticEvaluator evaluator) {
        return Math.max(1, NUMBERS_PER_BATCH / evaluator.width());
    }

    static void estimate(Request request, double[] series, Windows windows, Consumer<Results> receiver) {
        String task = "Estimating " + series.length + " windows to order " + request.order();
        Limit.SIZE.require(task, (double) series.length * request.width());
        if (series.length == 0) {
            return;
        }
        StatisticEvaluator evaluator = request.evaluator(windows.longest(request.rowsNeeded()));
        double full = windows.full();
        Route route = Route.choose(evaluator, full, full);
        double steps = evaluator.steps(route, full, 2.0 * series.length);
        Limit.WORK.require(task, steps);
        int batch = batch(evaluator);
        int batches = (series.length - 1) / batch + 1;
        if (rowsOfFirstWindows(windows, batch) <= series.length) {
            IntFunction<Results> alone = i -> {
                int first = i * batch;
                int size = Math.min(batch, series.length - first);
                return new WindowEstimation(request, evaluator, route, series, windows, first, first + size - 1)
                        .next(first);
            };
            TableEstimation.inOrder(batches, 2 * Budget.threadsFor(steps), steps, alone, receiver);
            return;
        }
        // The sums of long windows carry over from batch to batch.
        WindowEstimation all = new WindowEstimation(request, evaluator, route, series, windows, 0, series.length - 1);
        Progress progress = Budget.current().track(series.length);
        for (int i = 0; i < batches; i++) {
            Results results = all.next(i * batch);
            progress.advance(results.samples());
            receiver.accept(results);
        }
    }

    /** The work that it adds to make the batches independent, since each must then sum its first window afresh. */
    private static long rowsOfFirstWindows(Windows windows, int batch) {
        int[] from = new int[1];
        int[] to = new int[1];
        long rows = 0;
        for (long first = batch; first < windows.size(); first += batch) {
            windows.find((int) first, 1, from, to);
            rows += to[0] - from[0];
        }
        return rows;
    }

    /** Estimates the next batch of windows, which starts with that of the row {@code first}. */
    private Results next(int first) {
        int size = Math.min(from.length, series.length - first);
        windows.find(first, size, from, to);
        Tallies tallies = tally.tally(from, to, size);
        ComputedValues computed = new ComputedValues(evaluator.width(), size);
        if (run == null) {
            evaluator.settleWithinBounds(Route.EXACT, null, tallies.counts(), computed);
        } else {
            Arrays.fill(run.sums().lowestBits(), tally.lowestBit());
            for (int done = 0, count; done < size; done += count) {
                count = sums.sum(from, to, done, size - done);
                run.evaluate(tallies.counts(), done, count, computed);
            }
        }
        Results results = new Results(request, tallies, computed, Long.MAX_VALUE);
        int doubtful = 0;
        for (int i = 0; i < size; i++) {
            results.setUnsummable(evaluator, i);
            doubtful += Integer.signum(computed.ordersInDoubt()[i]);
        }
        if (doubtful > 0) {
            settleDoubts(doubtful, computed);
        }
        return results;
    }

    private void settleDoubts(int doubtful, ComputedValues computed) {
        Budget budget = Budget.current();
        double steps = evaluator.steps(Route.EXACT, doubtful, doubtful);
        int threads = Math.min(exact.length, Budget.threadsFor(steps));
        int each = (computed.samples() - 1) / threads + 1;
        budget.forEach(threads, steps, thread -> {
            for (int i = thread * each; i < Math.min(computed.samples(), (thread + 1) * each); i++) {
                int order = computed.ordersInDoubt()[i];
                if (order > 0) {
                    budget.checkpoint();
                    evaluator.settleExactly(exact[thread].sums(from[i], to[i], order), computed, i);
                }
            }
        });
    }
}
