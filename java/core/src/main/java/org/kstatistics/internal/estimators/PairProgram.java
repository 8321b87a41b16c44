package org.kstatistics.internal.estimators;

import static org.kstatistics.internal.sums.ApproximateSums.WORDS;
import static org.kstatistics.internal.sums.ApproximateSums.lostInSum;
import static org.kstatistics.internal.sums.ApproximateSums.lowOfProduct;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.numbers.core.DD;
import org.kstatistics.internal.sums.ApproximateSums;
import org.kstatistics.internal.sums.Monomials;
import org.kstatistics.internal.sums.PairSums;

/**
 * The fast finish: evaluates statistics from approximate sums in pairs of doubles, with a bound on each error. It is a
 * list of instructions of one kind, each of which puts a sum of products of slots into a slot.
 */
public final class PairProgram {
    private final Monomials monomials;
    private final double[] constants;
    private final Code perCount;
    private final Code perSample;
    private final PairRounding[] roundings;

    /** Kept between single samples, which mostly have as many rows as the last. */
    private final AtomicReference<Run> spare = new AtomicReference<>();

    /**
     * Each instruction is its target, the place where the next one starts, and its factors.
     *
     * @param inputs the first of the slots that are set before it runs: 1 / (N - i), or the centres
     */
    record Code(int inputs, int[] instructions) {}

    PairProgram(Monomials monomials, double[] constants, Code perCount, Code perSample, PairRounding[] roundings) {
        this.monomials = monomials;
        this.constants = constants;
        this.perCount = perCount;
        this.perSample = perSample;
        this.roundings = roundings;
    }

    public Run start() {
        return new Run();
    }

    /** The results of the first cell, if the bounds settle them all. */
    Optional<double[]> evaluate(PairSums sums, long rows, int width) {
        Run run = Objects.requireNonNullElseGet(spare.getAndSet(null), this::start);
        double[] results = new double[width];
        sums.read(0, rows, run.sums);
        boolean settled = run.evaluate(results);
        spare.setRelease(run);
        return settled ? Optional.of(results) : Optional.empty();
    }

    /** One thread's slots. Fill {@link #sums}, and evaluate, any number of times. */
    public final class Run {
        private final double[] words = constants.clone();
        private final ApproximateSums sums = new ApproximateSums(words, monomials.variables());
        private long rows = -1;

        public ApproximateSums sums() {
            return sums;
        }

        /** False, with the results spoilt, unless the bounds settle every one. */
        public boolean evaluate(double[] results) {
            if (sums.count() != rows) {
                rows = sums.count();
                for (int i = 0; i < Math.min(monomials.order(), rows); i++) {
                    DD reciprocal = DD.of(rows - i).reciprocal();
                    set(perCount.inputs + WORDS * i, reciprocal.hi(), reciprocal.lo());
                }
                execute(perCount.instructions, words);
            }
            for (int variable : monomials.used()) {
                set(perSample.inputs + WORDS * variable, sums.centre(variable), 0);
            }
            execute(perSample.instructions, words);
            for (int i = 0; i < roundings.length; i++) {
                if (!roundings[i].round(words, sums, results, i)) {
                    return false;
                }
            }
            return true;
        }

        /** The numerator of a statistic after an evaluation, with the bound on its error. */
        PairRounding.Enclosure numerator(int statistic) {
            return roundings[statistic].numerator().enclosure(words, sums);
        }

        private void set(int at, double high, double low) {
            words[at] = high;
            words[at + 1] = low;
            words[at + 2] = Math.abs(high);
        }
    }

    private static void execute(int[] code, double[] words) {
        int next = 0;
        while (next < code.length) {
            int target = code[next];
            int end = code[next + 1];
            int a = code[next + 2];
            int b = code[next + 3];
            double high = words[a] * words[b];
            double low = lowOfProduct(words[a], words[a + 1], words[b], words[b + 1], high);
            double size = Math.fma(words[a + 2], words[b + 2], ApproximateSums.FLOOR);
            for (next += 4; next != end; next += 2) {
                a = code[next];
                b = code[next + 1];
                double product = words[a] * words[b];
                double sum = high + product;
                low += lostInSum(high, product, sum)
                        + lowOfProduct(words[a], words[a + 1], words[b], words[b + 1], product);
                high = sum;
                size = Math.fma(words[a + 2], words[b + 2], size);
            }
            words[target] = high;
            words[target + 1] = low;
            words[target + 2] = size;
        }
    }
}
