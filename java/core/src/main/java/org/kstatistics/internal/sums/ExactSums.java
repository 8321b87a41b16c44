package org.kstatistics.internal.sums;

import java.util.List;
import java.util.Optional;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Limit;

/** Exact power sums of rows that may come, go and be merged in any order. Not safe for use by several threads. */
public final class ExactSums implements PartialSums {
    private static final double STEPS_PER_BATCH = 2e5;

    private final Monomials monomials;
    private final NonFinite nonFinite;

    /** The sums are those settled plus those of the recent rows. */
    private final Dyadic[] settled;

    private final LimbSums recent;
    private int recentRows;
    private long count;

    public ExactSums(Monomials monomials) {
        this(monomials, 0, new long[NonFinite.KINDS * monomials.variables()], Dyadic.zeros(monomials.size()));
    }

    ExactSums(Monomials monomials, long count, long[] nonFinite, Dyadic[] sums) {
        this.monomials = monomials;
        this.count = count;
        this.nonFinite = new NonFinite(nonFinite);
        this.settled = sums;
        this.recent = new LimbSums(monomials);
    }

    public static ExactSums of(Monomials monomials, Sample sample) {
        double steps = monomials.exactSteps();
        Limit.WORK.require("Summing " + sample.size() + " rows to order " + monomials.order(), steps * sample.size());
        int batch = (int) Math.max(1, STEPS_PER_BATCH / steps);
        List<ExactSums> parts =
                PartialSums.pass(sample, batch, steps, (columns, rows) -> () -> new ExactSums(monomials));
        ExactSums total = parts.isEmpty() ? new ExactSums(monomials) : parts.get(0);
        for (int i = 1; i < parts.size(); i++) {
            total.addAll(parts.get(i));
        }
        return total;
    }

    public Monomials monomials() {
        return monomials;
    }

    public long count() {
        return count;
    }

    public NonFinite nonFinite() {
        return nonFinite;
    }

    @Override
    public void add(double[][] columns, int from, int to) {
        for (int row = from; row < to; row++) {
            for (int variable : monomials.used()) {
                set(variable, columns[variable][row], 1);
            }
            addRow(1);
        }
    }

    /** Adds a row that has a value for each variable. */
    public void add(double[] row) {
        requireRoom(1);
        change(row, 1);
    }

    /** Adds a row so many times, at a cost that does not grow with their number. */
    public void add(double[] row, long times) {
        requireRoom(times);
        ExactSums once = new ExactSums(monomials);
        once.add(row);
        for (int m = 1; m < settled.length; m++) {
            settled[m] = settled[m].add(once.sum(m).multiply(times));
        }
        for (int variable : monomials.used()) {
            if (!Double.isFinite(row[variable])) {
                nonFinite.add(variable, row[variable], times);
            }
        }
        count += times;
    }

    /** A copy with only the wanted sums. Empty unless all of them are held here, for as many variables. */
    public Optional<ExactSums> restrictedTo(Monomials wanted) {
        return monomials.placesOf(wanted).map(places -> {
            Dyadic[] sums = Dyadic.zeros(places.length);
            for (int m = 1; m < sums.length; m++) {
                sums[m] = sum(places[m]);
            }
            return new ExactSums(wanted, count, nonFinite.countsOf(wanted.used()), sums);
        });
    }

    /** Adds a row of the only variable. */
    public void add(double value) {
        requireRoom(1);
        set(0, value, 1);
        addRow(1);
    }

    /** Takes a row away, unless the counts show that it was never added. */
    public void remove(double[] row) {
        for (int variable : monomials.used()) {
            double value = row[variable];
            long alike = Double.isFinite(value) ? count - nonFinite.total(variable) : nonFinite.count(variable, value);
            if (alike == 0) {
                throw new IllegalStateException("Cannot remove " + value + ": no such value was added");
            }
        }
        change(row, -1);
    }

    public void addAll(ExactSums other) {
        requireRoom(other.count);
        for (int m = 1; m < settled.length; m++) {
            settled[m] = settled[m].add(other.sum(m));
        }
        nonFinite.addAll(other.nonFinite);
        count += other.count;
    }

    private void requireRoom(long rows) {
        if (count > Long.MAX_VALUE - rows) {
            throw new ArithmeticException("The number of rows would pass 2^63 - 1");
        }
    }

    private void change(double[] row, int weight) {
        for (int variable : monomials.used()) {
            set(variable, row[variable], weight);
        }
        addRow(weight);
    }

    private void set(int variable, double value, int weight) {
        if (Double.isFinite(value)) {
            recent.set(variable, value);
        } else {
            recent.set(variable, 0);
            nonFinite.add(variable, value, weight);
        }
    }

    private void addRow(int weight) {
        recent.addRow(weight);
        count += weight;
        if (++recentRows == LimbSums.CAPACITY) {
            settle();
        }
    }

    private void settle() {
        for (int m = 1; m < settled.length; m++) {
            settled[m] = sum(m);
        }
        recent.clear();
        recentRows = 0;
    }

    /** The sum of one monomial, in its one shortest form. */
    Dyadic sum(int monomial) {
        return settled[monomial].add(recent.sum(monomial)).reduced();
    }

    public PowerSums powerSums() {
        Dyadic[] sums = Dyadic.zeros(settled.length);
        for (int m = 1; m < sums.length; m++) {
            sums[m] = sum(m);
        }
        return PowerSums.aboutZero(monomials, count, sums);
    }
}
