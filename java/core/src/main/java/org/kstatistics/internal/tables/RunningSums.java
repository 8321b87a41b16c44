package org.kstatistics.internal.tables;

import java.util.Arrays;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.sums.Lanes;

/**
 * Running totals of the powers of values' distances from a centre, each with an error bound. The caller adds values,
 * each with the lane that is to receive the total so far, and starts new totals as it likes.
 *
 * <p>The values wait until {@link #flush}, so that the powers of many are computed in one loop, however short each
 * total is. Every array of lanes here is indexed by power, and its index 0 is not used.
 */
final class RunningSums {
    private final Lanes[] target;

    // For each waiting value: its centre, whether it starts a new total, and the lane that receives its total.
    private final double[] values;
    private final double[] centres;
    private final boolean[] restarts;
    private final int[] targetLanes;
    private final Lanes[] powers;
    private int waiting;

    private double centre;

    /** The total of the values that are no longer waiting. */
    private final Lanes[] carried;

    /** Prepares to write totals into the target. Up to {@code capacity} values can wait. */
    RunningSums(Lanes[] target, int capacity) {
        this.target = target;
        values = new double[capacity];
        centres = new double[capacity];
        restarts = new boolean[capacity];
        targetLanes = new int[capacity];
        powers = byPower(target.length, capacity);
        carried = byPower(target.length, 1);
    }

    static Lanes[] byPower(int powers, int capacity) {
        Lanes[] lanes = new Lanes[powers];
        for (int power = 1; power < powers; power++) {
            lanes[power] = new Lanes(capacity);
        }
        return lanes;
    }

    /** Starts a new total from zero. */
    void restart(double newCentre) {
        makeRoom();
        centre = newCentre;
        restarts[waiting] = true;
    }

    /** Starts a new total from sums about the same centre. Nothing may be waiting. */
    void restart(double newCentre, Lanes[] sums, int lane) {
        centre = newCentre;
        for (int power = 1; power < sums.length; power++) {
            carried[power].set(0, sums[power], lane);
        }
    }

    /**
     * Adds a value to the current total, which is then written into a lane of the target, by the next flush at the
     * latest. A value that is not finite adds nothing.
     */
    void add(double value, int lane) {
        makeRoom();
        values[waiting] = Double.isFinite(value) ? value : centre;
        centres[waiting] = centre;
        targetLanes[waiting++] = lane;
    }

    /** Has the current total written into another lane. */
    void repeat(int lane) {
        add(centre, lane);
    }

    private void makeRoom() {
        if (waiting == values.length) {
            flush();
        }
    }

    /** Sums the waiting values, of which there must be some. The current total goes on. */
    void flush() {
        Budget.current().checkpoint();
        // The distances are exact, so their error bounds stay at zero.
        powers[1].setDistance(values, centres, waiting);
        for (int power = 2; power < powers.length; power++) {
            powers[power].setProduct(powers[power - 1], powers[1], waiting);
        }
        for (int power = 1; power < powers.length; power++) {
            target[power].setRunningTotals(carried[power], powers[power], waiting, restarts, targetLanes);
        }
        Arrays.fill(restarts, 0, waiting, false);
        waiting = 0;
    }
}
