package org.kstatistics.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kstatistics.internal.estimators.Estimator;
import org.kstatistics.internal.estimators.PairProgram;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.Monomials;
import org.kstatistics.internal.sums.PairSums;

/**
 * Some groups of some variables of a table. One pass sums them all in pairs of doubles. The few samples whose results
 * that leaves in doubt are summed exactly in another.
 */
record GroupPart(
        Estimator estimator,
        Table table,
        Missing missing,
        int firstVariable,
        int variables,
        int firstGroup,
        int groups) {
    /** About the most memory that the sums of one pass take. */
    static final int MOST_BYTES = 32 << 20;

    /** What exact sums take besides the sums themselves, chiefly for the values that wait for a batch. */
    private static final int EXACT_OVERHEAD_BYTES = 3000;

    private static final int PAIR_STEPS = 10;

    /** The rows that are picked at once, whose sums then fit in the processor's nearest cache. */
    private static final int STRETCH = 128;

    /** A run of the program keeps the weights of its last count, so samples of each count have their own. */
    private static final int RUNS = 64;

    /** By sample, which is by variable and then by group. */
    record Results(Tallies tallies, int samples, int width, double[] values) {
        void sendTo(Groups.Receiver receiver) {
            double[] results = new double[width];
            for (int sample = 0; sample < samples; sample++) {
                System.arraycopy(values, sample * width, results, 0, width);
                tallies.markUnreached(sample, results);
                receiver.accept(tallies.rows(sample), results);
            }
        }

        private void set(int sample, double[] results) {
            System.arraycopy(results, 0, values, sample * width, width);
        }
    }

    /** Receives a value of a sample, with its frequency. */
    @FunctionalInterface
    private interface Visitor {
        void accept(int sample, double value, long times);

        /** Hears whose values come next. */
        default void expect(int[] samples, int count) {}
    }

    static double bytesPerSample(Estimator estimator) {
        return PairSums.bytesPerCell(estimator.monomials()) + Double.BYTES * (estimator.width() + 1.0);
    }

    /** The estimated steps of samples that have so many values between them. */
    static double steps(Estimator estimator, double samples, double values) {
        Monomials monomials = estimator.monomials();
        if (estimator.program(values).isPresent()) {
            return PAIR_STEPS * monomials.size() * (values + samples * estimator.width());
        }
        // A sample has the full cost only if it has as many rows as the order.
        return monomials.exactSteps() * values + Math.min(samples, values) * estimator.exactSteps(monomials.order());
    }

    Results estimate() {
        int samples = variables * groups;
        Tallies tallies = new Tallies(samples, estimator, missing);
        Optional<PairProgram> program = estimator.program((double) table.rows() * variables);
        PairProgram.Run[] runs = new PairProgram.Run[RUNS];
        PairSums sums = new PairSums(estimator.monomials(), program.isPresent() ? samples : 0);
        if (program.isPresent()) {
            addInPairs(tallies, sums);
        } else {
            table.band(firstVariable, variables).read((columns, rows) -> visit(columns, rows, tallies::add));
        }
        Results all = new Results(tallies, samples, estimator.width(), new double[samples * estimator.width()]);
        double[] results = new double[estimator.width()];
        List<Integer> doubtful = new ArrayList<>();
        for (int sample = 0; sample < samples; sample++) {
            boolean decided = tallies.decide(sample, results);
            if (!decided && program.isPresent()) {
                int slot = (int) (tallies.rows(sample) % RUNS);
                runs[slot] = runs[slot] == null ? program.get().start() : runs[slot];
                sums.read(sample, tallies.rows(sample), runs[slot].sums());
                decided = runs[slot].evaluate(results);
            }
            if (decided) {
                all.set(sample, results);
            } else {
                doubtful.add(sample);
            }
        }
        Monomials monomials = estimator.monomials();
        int atOnce = (int)
                Math.max(1, MOST_BYTES / (EXACT_OVERHEAD_BYTES + ExactSums.bytes(monomials.size(), monomials.order())));
        for (int first = 0; first < doubtful.size(); first += atOnce) {
            estimateExactly(doubtful.subList(first, Math.min(doubtful.size(), first + atOnce)), all);
        }
        return all;
    }

    private void addInPairs(Tallies tallies, PairSums sums) {
        for (int sample = 0; sample < variables * groups; sample++) {
            sums.clear(sample, Double.NaN);
        }
        Visitor adder = new Visitor() {
            @Override
            public void expect(int[] samples, int count) {
                sums.prefetch(samples, count);
            }

            @Override
            public void accept(int sample, double value, long times) {
                if (tallies.add(sample, value, times)) {
                    sums.add(sample, value, times);
                }
            }
        };
        boolean plain = !table.isWeighted() && table.groups().isEmpty();
        table.band(firstVariable, variables).read((columns, rows) -> {
            Budget.current().checkpoint();
            for (int j = 0; j < variables; j++) {
                if (plain && sums.addIfFinite(j, columns[Table.VALUES + j], rows)) {
                    tallies.add(j, 0, rows);
                } else {
                    visit(columns, rows, j, adder);
                }
            }
        });
    }

    private void estimateExactly(List<Integer> samples, Results results) {
        ExactSums[] sums = new ExactSums[variables * groups];
        samples.forEach(sample -> sums[sample] = new ExactSums(estimator.monomials()));
        Budget budget = Budget.current();
        table.band(firstVariable, variables)
                .read((columns, rows) -> visit(columns, rows, (sample, value, times) -> {
                    if (sums[sample] == null || Double.isNaN(value)) {
                        return;
                    }
                    budget.checkpoint();
                    if (times == 1) {
                        sums[sample].add(value);
                    } else {
                        sums[sample].add(new double[] {value}, times);
                    }
                }));
        double steps =
                samples.size() * estimator.exactSteps(estimator.monomials().order());
        budget.forEach(
                samples.size(), steps, i -> results.set(samples.get(i), estimator.estimate(sums[samples.get(i)])));
    }

    private void visit(double[][] columns, int rows, Visitor visitor) {
        Budget.current().checkpoint();
        for (int j = 0; j < variables; j++) {
            visit(columns, rows, j, visitor);
        }
    }

    private void visit(double[][] columns, int rows, int variable, Visitor visitor) {
        double[] values = columns[Table.VALUES + variable];
        double[] weights = table.isWeighted() ? columns[Table.WEIGHTS] : null;
        double[] numbers = table.groups().isPresent() ? columns[Table.GROUPS] : null;
        int[] picked = new int[STRETCH];
        int[] samples = new int[STRETCH];
        for (int from = 0; from < rows; from += STRETCH) {
            int count = 0;
            for (int row = from, to = Math.min(rows, from + STRETCH); row < to; row++) {
                // The NaN of a row in no group becomes 0.
                int group = numbers == null ? 0 : (int) numbers[row] - 1 - firstGroup;
                picked[count] = row;
                samples[count] = variable * groups + group;
                // Counts the row if its group is here, with no branch for the processor to guess.
                count += (~group & group - groups) >>> (Integer.SIZE - 1);
            }
            visitor.expect(samples, count);
            for (int i = 0; i < count; i++) {
                long times = weights == null ? 1 : (long) weights[picked[i]];
                if (times > 0) {
                    visitor.accept(samples[i], values[picked[i]], times);
                }
            }
        }
    }
}
