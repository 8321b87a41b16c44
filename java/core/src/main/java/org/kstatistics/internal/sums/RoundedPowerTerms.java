package org.kstatistics.internal.sums;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.kstatistics.internal.numbers.Doubles;
import org.kstatistics.internal.numbers.Limit;

/**
 * Sums one product of powers over the rows, for exponents that need not be whole. Each term is computed in floating
 * point. The rounded terms are then added exactly, and their sum is rounded once.
 */
final class RoundedPowerTerms implements PartialSums {
    private static final double STEPS_PER_POWER = 50;
    private static final int BATCH = 2048;

    private final double[] exponents;
    private final int[] used;
    private final boolean complex;
    private final ExactSums real = new ExactSums(Monomials.ofDegree(1, 1));
    private final ExactSums imaginary = new ExactSums(real.monomials());

    private RoundedPowerTerms(double[] exponents, boolean complex) {
        this.exponents = exponents;
        this.used = IntStream.range(0, exponents.length)
                .filter(j -> exponents[j] != 0)
                .toArray();
        this.complex = complex;
    }

    static Doubles sum(double[] exponents, Sample sample, boolean complex) {
        RoundedPowerTerms all = new RoundedPowerTerms(exponents, complex);
        double steps = all.used.length * (complex ? 4 : 1) * STEPS_PER_POWER;
        Limit.WORK.require("Summing the powers of " + sample.size() + " rows", steps * sample.size());
        List<RoundedPowerTerms> parts =
                PartialSums.pass(sample, BATCH, steps, 0, () -> new RoundedPowerTerms(exponents, complex));
        for (RoundedPowerTerms part : parts) {
            all.real.addAll(part.real);
            all.imaginary.addAll(part.imaginary);
        }
        return new Doubles(total(all.real), complex ? total(all.imaginary) : null);
    }

    private static double[] total(ExactSums terms) {
        double nonFinite = terms.nonFinite().sum(new int[] {0});
        return new double[] {nonFinite == 0 ? terms.sum(1).doubleValue() : nonFinite};
    }

    @Override
    public void add(double[][] columns, int from, int to) {
        for (int row = from; row < to; row++) {
            if (complex) {
                Complex term = Complex.ONE;
                for (int j : used) {
                    term = term.multiply(Complex.ofCartesian(columns[2 * j][row], columns[2 * j + 1][row])
                            .pow(exponents[j]));
                }
                real.add(term.getReal());
                imaginary.add(term.getImaginary());
            } else {
                double term = 1;
                for (int j : used) {
                    term *= power(columns[j][row], exponents[j]);
                }
                real.add(term);
            }
        }
    }

    /**
     * Computes a power as {@link Math#pow} does, with three differences. First, 1^Inf is 1. Second, a negative base,
     * including -Inf, gives NaN unless the exponent is whole, or is infinite and makes the power zero. Third, x and -x
     * give the same magnitude, so that their odd powers cancel exactly.
     */
    private static double power(double base, double exponent) {
        double size = Math.abs(base) == 1 ? 1 : Math.pow(Math.abs(base), exponent);
        if (!(base < 0) || exponent % 2 == 0 || size == 0 && Double.isInfinite(exponent)) {
            return size;
        }
        return exponent % 2 == 1 ? -size : Double.NaN;
    }
}
