package org.kstatistics.internal.sums;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.apache.commons.numbers.complex.Complex;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Progress;
import org.kstatistics.internal.partitions.Index;

/**
 * The sum over the rows of one product of powers. It is correctly rounded for whole exponents of modest size; otherwise
 * each term is computed in floating point, and only their sum is exact.
 */
public final class SinglePowerSum {
    private static final int ALWAYS_EXACT_ORDER = 32;
    private static final int HIGHEST_EXACT_ORDER = 2000;
    private static final double EXACT_STEPS = 2e9;

    private SinglePowerSum() {}

    public static double of(double[] exponents, Sample sample) {
        Optional<Monomials> path = exactPath(exponents, sample.size());
        if (path.isPresent()) {
            ExactSums sums = ExactSums.of(path.get(), sample);
            if (sums.nonFinite().sum(path.get().used()) == 0) {
                return sums.sum(path.get().size() - 1).doubleValue();
            }
        }
        ExactSums terms = newTotal();
        forEachRow(sample, (columns, row) -> {
            double term = 1;
            for (int j = 0; j < exponents.length; j++) {
                term *= Math.pow(columns[j][row], exponents[j]);
            }
            terms.add(term);
        });
        return total(terms);
    }

    /** For a sample that has the real and the imaginary part of each variable in adjacent columns. */
    public static Complex ofComplex(double[] exponents, Sample parts) {
        Optional<Monomials> path = exactPath(exponents, parts.size());
        if (path.isPresent()) {
            return ComplexSums.of(path.get(), parts)
                    .sums()[path.get().size() - 1]
                    .complexValue();
        }
        ExactSums real = newTotal();
        ExactSums imaginary = newTotal();
        forEachRow(parts, (columns, row) -> {
            Complex term = Complex.ONE;
            for (int j = 0; j < exponents.length; j++) {
                Complex value = Complex.ofCartesian(columns[2 * j][row], columns[2 * j + 1][row]);
                term = exponents[j] == 0 ? term : term.multiply(value.pow(exponents[j]));
            }
            real.add(term.getReal());
            imaginary.add(term.getImaginary());
        });
        return Complex.ofCartesian(total(real), total(imaginary));
    }

    private static Optional<Monomials> exactPath(double[] exponents, long rows) {
        double order = Arrays.stream(exponents).sum();
        boolean affordable =
                order <= ALWAYS_EXACT_ORDER || order <= HIGHEST_EXACT_ORDER && order * order * rows <= EXACT_STEPS;
        if (order == 0
                || !affordable
                || Arrays.stream(exponents).anyMatch(exponent -> exponent != Math.rint(exponent))) {
            return Optional.empty();
        }
        return Optional.of(Monomials.leadingTo(
                Index.of(Arrays.stream(exponents).mapToInt(e -> (int) e).toArray())));
    }

    private static void forEachRow(Sample sample, ObjIntConsumer<double[][]> action) {
        Progress progress = Budget.current().track(sample.size());
        sample.read((columns, rows) -> {
            for (int row = 0; row < rows; row++) {
                action.accept(columns, row);
                progress.advance(1);
            }
        });
    }

    private static ExactSums newTotal() {
        return new ExactSums(Monomials.ofDegree(1, 1));
    }

    private static double total(ExactSums terms) {
        return terms.sum(1).doubleValue() + terms.nonFinite().sum(new int[] {0});
    }
}
