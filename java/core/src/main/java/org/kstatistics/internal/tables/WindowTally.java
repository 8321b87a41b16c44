package org.kstatistics.internal.tables;

import org.kstatistics.internal.sums.BoundedSums;

/** Counts the observations and the non-finite values of a window as it moves forwards through a series. */
final class WindowTally {
    private final Request request;
    private final double[] series;
    private final Windows windows;

    /** The window holds the values from {@code from} up to but excluding {@code to}. */
    private int from;

    private int to;

    private int nonFinite;
    private int skipped;
    private int lowestBit;

    /** For each kind of non-finite value, how many the window holds. */
    private final int[] ofKind = new int[Tallies.KINDS];

    /** For each kind, the last such value that was seen. */
    private final double[] examples = new double[Tallies.KINDS];

    /** Starts with an empty window at the given position. */
    WindowTally(Request request, double[] series, Windows windows, int start) {
        this.request = request;
        this.series = series;
        this.windows = windows;
        from = start;
        to = start;
    }

    /** Every finite value that the window has held so far is a multiple of 2 to this power. */
    int lowestBit() {
        return lowestBit;
    }

    /** Moves through the listed windows. One that is too short to have estimates is tallied as empty. */
    Tallies tally(int[] starts, int[] ends, int count) {
        Tallies tallies = new Tallies(request, count);
        for (int sample = 0; sample < count; sample++) {
            moveTo(starts[sample], ends[sample]);
            if (to - from >= windows.fewestRows() && to - from - skipped >= windows.fewestObservations()) {
                tallies.counts()[sample] = to - from - nonFinite;
                for (int kind = 0; nonFinite > 0 && kind < ofKind.length; kind++) {
                    tallies.addNonFinite(sample, examples[kind], ofKind[kind]);
                }
            }
        }
        return tallies;
    }

    private void moveTo(int start, int end) {
        for (; to < end; to++) {
            if (Double.isFinite(series[to])) {
                lowestBit = Math.min(lowestBit, BoundedSums.lowestBitOf(series[to]));
            } else {
                countNonFinite(series[to], 1);
            }
        }
        for (; nonFinite > 0 && from < start; from++) {
            if (!Double.isFinite(series[from])) {
                countNonFinite(series[from], -1);
            }
        }
        from = start;
    }

    private void countNonFinite(double value, int change) {
        int kind = Tallies.kindOf(value, request.mark());
        ofKind[kind] += change;
        examples[kind] = value;
        nonFinite += change;
        skipped += request.skipsNaN() && Double.isNaN(value) ? change : 0;
    }
}
