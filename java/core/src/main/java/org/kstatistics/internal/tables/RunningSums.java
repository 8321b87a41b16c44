package org.kstatistics.internal.tables;

import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.sums.Lanes;

/**
 * Running totals of the powers of values' distances from a centre, each with an error bound. The caller adds values,
 * asks for the total so far to be recorded in a lane, and starts new totals as it likes.
 *
 * <p>These requests are only noted at first. They are carried out together by {@link #flush}, so that the powers of
 * many values are computed in one loop, however short each total is. Every array of lanes here is indexed by power, and
 * its index 0 is not used.
 */
final class RunningSums {
    private final double[] values;
    private final double[] centres;
    private final Lanes[] powers;
    private int waiting;

    /** The position among the waiting values at which each total starts. The last of them is the current total. */
    private final int[] starts;

    private int totals = 1;
    private double centre;

    /** The part of the first total that is no longer waiting, if {@link #isCarried}. */
    private final Lanes[] carried;

    private boolean isCarried;

    // Record i copies the total up to the value at positions[i] into the lane targetLanes[i] of the target.
    private final int[] positions;
    private final int[] targetLanes;
    private int records;
    private final Lanes[] target;

    /** Prepares to record totals in the target. Up to {@code capacity} values, and as many records, can wait. */
    RunningSums(Lanes[] target, int capacity) {
        this.target = target;
        values = new double[capacity];
        centres = new double[capacity];
        powers = byPower(target.length, capacity);
        carried = byPower(target.length, 1);
        starts = new int[capacity + 1];
        positions = new int[capacity];
        targetLanes = new int[capacity];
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
        centre = newCentre;
        if (waiting > starts[totals - 1]) {
            starts[totals++] = waiting;
        } else if (waiting == 0) {
            isCarried = false;
        }
    }

    /** Starts a new total from sums about the same centre. Nothing may be waiting. */
    void restart(double newCentre, Lanes[] sums, int lane) {
        centre = newCentre;
        carry(sums, lane);
    }

    private void carry(Lanes[] sums, int lane) {
        for (int power = 1; power < sums.length; power++) {
            carried[power].set(0, sums[power], lane);
        }
        isCarried = true;
    }

    /** Adds a value to the current total. One that is not finite adds nothing. */
    void add(double value) {
        if (waiting == values.length) {
            flush();
        }
        values[waiting] = Double.isFinite(value) ? value : centre;
        centres[waiting++] = centre;
    }

    /** Has the current total copied into a lane of the target, by the next flush at the latest. */
    void record(int lane) {
        if (records == positions.length) {
            flush();
        }
        // A total is read at its last waiting value, so it must have one.
        if (waiting == starts[totals - 1]) {
            add(centre);
        }
        positions[records] = waiting - 1;
        targetLanes[records++] = lane;
    }

    /** Sums the waiting values, and makes the records. The current total goes on. */
    void flush() {
        if (waiting == 0) {
            return;
        }
        Budget.current().checkpoint();
        powers[1].setDistance(values, centres, waiting);
        powers[1].setExact(waiting);
        for (int power = 2; power < powers.length; power++) {
            powers[power].setProduct(powers[power - 1], powers[1], waiting);
        }
        boolean isCurrentEmpty = starts[totals - 1] == waiting;
        if (!isCurrentEmpty) {
            starts[totals++] = waiting;
        }
        for (int power = 1; power < powers.length; power++) {
            Lanes sums = powers[power];
            if (isCarried) {
                sums.addUp(0, carried[power], 0, 1);
            }
            for (int total = 1; total < totals; total++) {
                sums.accumulate(starts[total - 1], starts[total] - 1);
            }
            for (int i = 0; i < records; i++) {
                target[power].set(targetLanes[i], sums, positions[i]);
            }
        }
        carry(powers, waiting - 1);
        isCarried = !isCurrentEmpty;
        waiting = 0;
        records = 0;
        totals = 1;
    }
}
