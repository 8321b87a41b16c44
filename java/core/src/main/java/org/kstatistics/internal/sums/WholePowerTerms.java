package org.kstatistics.internal.sums;

import java.util.List;
import org.kstatistics.internal.numbers.Ball;
import org.kstatistics.internal.numbers.BallArithmetic;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.numbers.Refinement;
import org.kstatistics.internal.numbers.ScaledPair;
import org.kstatistics.internal.partitions.Index;

/** Sums one product of whole powers over the rows, with an error bound. Powers are computed by repeated squaring. */
final class WholePowerTerms implements PartialSums {
    /** Passing this value as the precision selects double-double arithmetic instead of balls. */
    static final int PAIRS = 0;

    private static final double STEPS_PER_PAIR_PRODUCT = 10;

    /** The error bound of a double-double sum grows with its length, so each sum takes at most this number of rows. */
    private static final int BATCH = 512;

    private final Index exponents;
    private final int[] used;
    private final boolean complex;
    private final boolean inPairs;
    private final BallArithmetic arithmetic;
    private Ball total = Ball.ZERO;

    private WholePowerTerms(Index exponents, boolean complex, int precision) {
        this.exponents = exponents;
        this.used = exponents.support();
        this.complex = complex;
        this.inPairs = precision == PAIRS;
        this.arithmetic = new BallArithmetic(Math.max(precision, Refinement.FIRST_PRECISION));
    }

    static Ball sum(Index exponents, Sample sample, boolean complex, int precision) {
        double steps = stepsPerRow(exponents, complex, precision);
        Limit.WORK.require("Summing " + sample.size() + " rows to order " + exponents.order(), steps * sample.size());
        List<WholePowerTerms> parts =
                PartialSums.pass(sample, BATCH, steps, 0, () -> new WholePowerTerms(exponents, complex, precision));
        BallArithmetic arithmetic = new BallArithmetic(Math.max(precision, Refinement.FIRST_PRECISION));
        parts.forEach(part -> arithmetic.addTerm(part.total, Ball.ONE));
        return arithmetic.takeSum();
    }

    static double stepsPerRow(Index exponents, boolean complex, int precision) {
        double products = 1;
        for (int variable : exponents.support()) {
            int power = exponents.get(variable);
            products += Integer.SIZE - 1 - Integer.numberOfLeadingZeros(power) + Integer.bitCount(power);
        }
        return products
                * (precision == PAIRS
                        ? (complex ? 4 : 1) * STEPS_PER_PAIR_PRODUCT
                        : BallArithmetic.termSteps(precision, precision, complex));
    }

    @Override
    public void add(double[][] columns, int from, int to) {
        ScaledPair.Sum sum = new ScaledPair.Sum();
        ScaledPair term = new ScaledPair();
        ScaledPair value = new ScaledPair();
        for (int row = from; row < to; row++) {
            if (inPairs && isFinite(columns, row)) {
                term.set(1, 0);
                for (int variable : used) {
                    value.set(real(columns, variable, row), imaginary(columns, variable, row));
                    term.multiplyByPower(value, exponents.get(variable));
                }
                sum.add(term);
            } else {
                total = arithmetic.add(total, ballTerm(columns, row));
            }
        }
        sum.addTo(arithmetic, exponents.order());
        arithmetic.addTerm(total, Ball.ONE);
        total = arithmetic.takeSum();
    }

    private Ball ballTerm(double[][] columns, int row) {
        Ball term = null;
        for (int variable : used) {
            Ball value = Ball.of(real(columns, variable, row), imaginary(columns, variable, row));
            Ball power = arithmetic.pow(value, exponents.get(variable));
            term = term == null ? power : arithmetic.multiply(term, power);
        }
        return term == null ? Ball.ONE : term;
    }

    private boolean isFinite(double[][] columns, int row) {
        for (int variable : used) {
            if (!Double.isFinite(real(columns, variable, row)) || !Double.isFinite(imaginary(columns, variable, row))) {
                return false;
            }
        }
        return true;
    }

    private double real(double[][] columns, int variable, int row) {
        return columns[complex ? 2 * variable : variable][row];
    }

    private double imaginary(double[][] columns, int variable, int row) {
        return complex ? columns[2 * variable + 1][row] : 0;
    }
}
