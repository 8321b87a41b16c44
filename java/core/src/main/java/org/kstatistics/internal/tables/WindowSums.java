package org.kstatistics.internal.tables;

import org.kstatistics.internal.sums.BoundedSums;
import org.kstatistics.internal.sums.Lanes;

/**
 * Computes the power sums of consecutive windows of a series, one window in each lane. The windows may have any
 * lengths, provided that neither end ever moves backwards. The cost per window does not grow with those lengths.
 *
 * <p>Each window is cut at a boundary into a tail, which lies before it, and a head, which starts with it. A boundary
 * is kept for as long as the windows start at or before it. When one starts after it, the next boundary is put at that
 * window's last value. The sums of heads are running totals taken forwards from the boundary, and those of tails are
 * running totals taken backwards. The value at the boundary lies in every window that uses it, and so it is their
 * centre. Nothing is ever subtracted, so a value that has left the window leaves no rounding error behind.
 *
 * <p>A stretch is the set of windows that are summed at once.
 */
final class WindowSums {
    private final double[] series;
    private final BoundedSums sums;
    private final int lanes;

    // These are indexed by power, and index 0 is not used.
    private final Lanes[] headSums;
    private final Lanes[] tailSums;

    private final Lanes zeros;
    private final RunningSums heads;
    private final RunningSums tails;

    /** The boundary of each window in the stretch. */
    private final int[] boundaries;

    /** The boundary of the last window that was summed, its centre, and the position after its head. */
    private int boundary = -1;

    private double centre;
    private int headEnd;

    /**
     * A long tail serves many stretches, each of which needs it from further on. So that none has to sum it from the
     * boundary again, lane k of these milestones holds the sums of the (k + 1) * lanes values before the boundary.
     */
    private Lanes[] milestones;

    private int boundaryOfMilestones = -1;

    /** No window reaches beyond this position. */
    private final int end;

    /** Where the last search for a finite value stopped. */
    private int nextFinite;

    /** Prepares to write the sums of each stretch into {@code sums}, of which it uses the first {@code lanes} lanes. */
    WindowSums(double[] series, int end, BoundedSums sums, int lanes) {
        this.series = series;
        this.end = end;
        this.sums = sums;
        this.lanes = lanes;
        headSums = RunningSums.byPower(sums.monomials().size(), lanes);
        tailSums = RunningSums.byPower(headSums.length, lanes);
        zeros = new Lanes(lanes);
        // With irregular times, a stretch has more additions than windows, and one flush should still take them all.
        heads = new RunningSums(headSums, 2 * lanes);
        tails = new RunningSums(tailSums, 2 * lanes);
        boundaries = new int[lanes];
    }

    /**
     * Sums one stretch, which starts with the window {@code first} and has at most {@code most} windows. Window i holds
     * the values from {@code from[i]} up to but excluding {@code to[i]}. The caller must ask for the windows in order.
     *
     * @return the number of windows in the stretch
     */
    int sum(int[] from, int[] to, int first, int most) {
        int count = placeBoundaries(from, to, first, most);
        sumHeads(from, to, first, count);
        // Expanding windows all start at their boundary.
        boolean hasTails = from[first] < boundary;
        if (hasTails) {
            sumTails(from, first, count);
        }
        for (int power = 1; power < headSums.length; power++) {
            sums.sum(power).setSum(headSums[power], hasTails ? tailSums[power] : zeros, 0, count);
        }
        return count;
    }

    /** A stretch ends early at a new boundary in its second half, which spares summing a part of that tail twice. */
    private int placeBoundaries(int[] from, int[] to, int first, int most) {
        int count = Math.min(most, lanes);
        int latest = 0;
        for (int lane = 0, current = boundary; lane < count; lane++) {
            if (from[first + lane] > current) {
                current = to[first + lane] - 1;
                latest = lane;
            }
            boundaries[lane] = current;
        }
        return most > lanes && latest > lanes / 2 ? latest : count;
    }

    private void sumHeads(int[] from, int[] to, int first, int count) {
        double[] centres = sums.centres(0);
        for (int lane = 0; lane < count; lane++) {
            if (boundaries[lane] != boundary) {
                boundary = boundaries[lane];
                centre = finiteNearBoundary(from[first + lane]);
                headEnd = boundary;
                heads.restart(centre);
            }
            if (headEnd == to[first + lane]) {
                heads.repeat(lane);
            }
            while (headEnd < to[first + lane]) {
                heads.add(series[headEnd++], lane);
            }
            centres[lane] = centre;
        }
        heads.flush();
    }

    private void sumTails(int[] from, int first, int count) {
        int tailStart = startLastTail(from[first + count - 1]);
        for (int lane = count - 1; lane >= 0; lane--) {
            if (lane < count - 1 && boundaries[lane] != boundaries[lane + 1]) {
                tailStart = boundaries[lane];
                tails.restart(sums.centres(0)[lane]);
            }
            if (tailStart == from[first + lane]) {
                tails.repeat(lane);
            }
            while (tailStart > from[first + lane]) {
                tails.add(series[--tailStart], lane);
            }
        }
        tails.flush();
    }

    /** Starts the tail of a stretch's last window from its nearest milestone, and returns that milestone's position. */
    private int startLastTail(int lastStart) {
        int passed = (boundary - lastStart) / lanes;
        if (passed == 0) {
            tails.restart(centre);
            return boundary;
        }
        if (boundaryOfMilestones != boundary) {
            sumMilestones(passed);
        }
        tails.restart(centre, milestones, passed - 1);
        return boundary - passed * lanes;
    }

    private void sumMilestones(int count) {
        milestones = RunningSums.byPower(headSums.length, count);
        boundaryOfMilestones = boundary;
        RunningSums backwards = new RunningSums(milestones, lanes);
        backwards.restart(centre);
        for (int milestone = 0, position = boundary; milestone < count; milestone++) {
            for (int i = 0; i < lanes; i++) {
                backwards.add(series[--position], milestone);
            }
        }
        backwards.flush();
    }

    /**
     * Chooses a centre: the last finite value from {@code start} to the boundary, or else the next one after it, or
     * else 0, since no window then has anything to sum.
     */
    private double finiteNearBoundary(int start) {
        for (int i = boundary; i >= start; i--) {
            if (Double.isFinite(series[i])) {
                return series[i];
            }
        }
        nextFinite = Math.max(nextFinite, boundary);
        while (nextFinite < end && !Double.isFinite(series[nextFinite])) {
            nextFinite++;
        }
        return nextFinite < end ? series[nextFinite] : 0;
    }
}
