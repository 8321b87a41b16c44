package org.kstatistics.internal.numbers;

import java.util.Arrays;

/**
 * Correctly rounded results from a computation with balls, by Ziv's strategy: a result is settled when all of its ball
 * rounds to one double, and the computation is repeated at a higher precision while any is open. That ends at the
 * latest when nothing is rounded any more. Only an exact tie needs as much; a zero is settled once its ball underflows.
 */
public final class Refinement {
    public static final int FIRST_PRECISION = 160;

    private static final int GROWTH = 3;

    private final Doubles results;
    private final boolean[] settled;

    /** One try, which checks its own cost against the limits and offers at least the results that are open. */
    @FunctionalInterface
    public interface Attempt {
        void run(int precision, Refinement refinement);
    }

    public Refinement(int count, boolean complex) {
        this.results = new Doubles(new double[count], complex ? new double[count] : null);
        this.settled = new boolean[count];
    }

    /** The estimated bytes of so many results, with the two copies that take them to R. */
    public static double bytes(double count, boolean complex) {
        return count * (complex ? 88 : 25);
    }

    /** Repeats the attempt until every result is settled. */
    public Doubles settle(Attempt attempt) {
        for (int precision = FIRST_PRECISION; lastOpen() >= 0; precision = Math.multiplyExact(precision, GROWTH)) {
            attempt.run(precision, this);
        }
        return results;
    }

    /** Settles a range of results as zero. */
    public void leaveZero(int from, int to) {
        Arrays.fill(settled, from, to, true);
    }

    public boolean isOpen(int position) {
        return !settled[position];
    }

    /** The last result that is not settled, or -1. */
    public int lastOpen() {
        int position = settled.length - 1;
        while (position >= 0 && settled[position]) {
            position--;
        }
        return position;
    }

    /** Settles a result if the ball is narrow enough. Different threads may offer different results. */
    public void offer(int position, Ball value) {
        if (settled[position] || value.real == RealBall.UNDECIDED) {
            return;
        }
        boolean finite = value.real.isFinite() && value.imaginary.isFinite();
        double real = value.real.rounded();
        double imaginary = finite ? value.imaginary.rounded() : Double.NaN;
        settled[position] = !value.real.isFinite() || !Double.isNaN(real) && !(finite && Double.isNaN(imaginary));
        results.real()[position] = real;
        if (results.isComplex()) {
            results.imaginary()[position] = imaginary;
        }
    }
}
