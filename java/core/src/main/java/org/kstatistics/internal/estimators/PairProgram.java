package org.kstatistics.internal.estimators;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.sums.BoundedSums;
import org.kstatistics.internal.sums.Lanes;
import org.kstatistics.internal.sums.Monomials;
import org.kstatistics.internal.sums.ShortSums;

/**
 * Turns bounded sums into statistics, in double-double arithmetic, which holds each number as a pair of doubles.
 *
 * <p>It is a list of steps such as "add slot 3 times slot 7 to
 * slot 12". A slot holds a number for each of many samples, so each step is one loop across them all.
 *
 * <p>Slot 0 holds the number of rows, slot m the sum of monomial m, and the next ones the centres of the variables.
 */
public final class PairProgram {
    /** The approximate limit on the numbers in all slots of one run, which keeps them in the processor's cache. */
    private static final int MOST_NUMBERS = 1 << 15;

    private static final int FEWEST_LANES = 16;
    private static final int LARGEST_SORTED_SIZE = 1024;

    private final Monomials monomials;
    private final int slotCount;
    private final Map<Integer, Dyadic> constants;

    /** These steps depend only on the numbers of rows, so they are repeated only when those change. */
    private final Step[] weightSteps;

    private final Step[] sampleSteps;
    private final PairRounding[] roundings;

    /** A run of one lane, which is kept for the next lone sample, since a bootstrap asks for thousands in turn. */
    private final AtomicReference<Run> spare = new AtomicReference<>();

    /** What a step does to its target. */
    enum Operation {
        SET_PRODUCT,
        ADD_PRODUCT,
        NORMALISE,
        SET_RECIPROCAL,
        SET_ROOT
    }

    /** An operation on the slots a and b, or on a alone. */
    record Step(Operation operation, int target, int a, int b) {}

    PairProgram(
            Monomials monomials,
            int slotCount,
            Map<Integer, Dyadic> constants,
            List<Step> weightSteps,
            List<Step> sampleSteps,
            List<PairRounding> roundings) {
        this.monomials = monomials;
        this.slotCount = slotCount;
        this.constants = constants;
        this.weightSteps = weightSteps.toArray(Step[]::new);
        this.sampleSteps = sampleSteps.toArray(Step[]::new);
        this.roundings = roundings.toArray(PairRounding[]::new);
    }

    /** Allocates a run for the given number of samples, which it takes {@link Run#lanes} at a time. */
    public Run start(int samples) {
        return new Run(Math.min(samples, Math.min(Lanes.MOST, Math.max(FEWEST_LANES, MOST_NUMBERS / slotCount))));
    }

    /**
     * Evaluates all samples, whose numbers of rows are {@code counts}. It takes them in order of size, so that the
     * weights, which are over half of the work, are seldom computed again.
     */
    void evaluate(BoundedSums sums, long[] counts, ComputedValues computed) {
        Run run = counts.length == 1 ? borrow() : start(counts.length);
        int[] bySize = bySize(counts);
        long[] rows = new long[run.lanes()];
        ComputedValues inLanes = new ComputedValues(roundings.length, run.lanes());
        for (int first = 0; first < counts.length; first += run.lanes()) {
            Budget.current().checkpoint();
            int[] samples = Arrays.copyOfRange(bySize, first, Math.min(counts.length, first + run.lanes()));
            for (int lane = 0; lane < samples.length; lane++) {
                rows[lane] = counts[samples[lane]];
            }
            run.sums.copy(sums, samples);
            run.evaluate(rows, 0, samples.length, inLanes);
            inLanes.moveTo(computed, samples);
        }
        if (counts.length == 1) {
            spare.setRelease(run);
        }
    }

    /** Orders the samples by a counting sort. Large samples seldom share a size, so they just come last. */
    private static int[] bySize(long[] counts) {
        int largest = Math.min(counts.length, LARGEST_SORTED_SIZE);
        int[] starts = new int[largest + 2];
        for (long count : counts) {
            starts[(int) Math.min(count, largest) + 1]++;
        }
        for (int size = 1; size < starts.length; size++) {
            starts[size] += starts[size - 1];
        }
        int[] samples = new int[counts.length];
        for (int sample = 0; sample < counts.length; sample++) {
            samples[starts[(int) Math.min(counts[sample], largest)]++] = sample;
        }
        return samples;
    }

    /** Sums a short range of rows as one sample, and evaluates it. */
    void evaluateShort(double[][] columns, int from, int to, ComputedValues computed) {
        Run run = borrow();
        run.shortSums = run.shortSums == null ? new ShortSums(monomials) : run.shortSums;
        run.shortSums.sum(columns, from, to, run.sums);
        run.evaluate(new long[] {to - from}, 0, 1, computed);
        spare.setRelease(run);
    }

    private Run borrow() {
        Run run = spare.getAndSet(null);
        return run == null ? start(1) : run;
    }

    /** The slots of one thread. The caller fills {@link #sums} and calls {@link #evaluate}, any number of times. */
    public final class Run {
        private final BoundedSums sums;
        private final Lanes[] slots = new Lanes[slotCount];

        /** For each lane, the number of rows for which the weight steps were last run. */
        private final long[] weighedFor;

        // Room for the ends of each lane's error interval, while a statistic is rounded.
        final double[] lowests;
        final double[] highests;

        /** This is null until the run first sums a short sample. */
        private ShortSums shortSums;

        private Run(int lanes) {
            sums = new BoundedSums(monomials, lanes);
            weighedFor = new long[lanes];
            Arrays.fill(weighedFor, -1);
            lowests = new double[lanes];
            highests = new double[lanes];
            int firstCentre = monomials.size();
            for (int slot = 0; slot < slotCount; slot++) {
                boolean isSum = slot > 0 && slot < firstCentre;
                boolean isCentre = slot >= firstCentre && slot < firstCentre + monomials.variables();
                slots[slot] = isSum ? sums.sum(slot) : isCentre ? sums.centre(slot - firstCentre) : new Lanes(lanes);
            }
            constants.forEach((slot, value) -> slots[slot].fill(value));
        }

        public int lanes() {
            return weighedFor.length;
        }

        public BoundedSums sums() {
            return sums;
        }

        /**
         * Evaluates the samples whose sums are in the first {@code samples} lanes.
         *
         * @param first the position in {@code counts} and in {@code computed} of the sample in lane 0
         */
        public void evaluate(long[] counts, int first, int samples, ComputedValues computed) {
            if (!Arrays.equals(counts, first, first + samples, weighedFor, 0, samples)) {
                System.arraycopy(counts, first, weighedFor, 0, samples);
                for (int lane = 0; lane < samples; lane++) {
                    slots[0].set(lane, weighedFor[lane]);
                }
                execute(weightSteps, samples);
            }
            execute(sampleSteps, samples);
            for (int i = 0; i < roundings.length; i++) {
                roundings[i].round(this, samples, computed, i, first);
            }
        }

        Lanes slot(int slot) {
            return slots[slot];
        }

        long rows(int lane) {
            return weighedFor[lane];
        }

        /** Returns the values of a statistic before they are rounded. */
        Lanes unrounded(int statistic) {
            return slots[roundings[statistic].slot()];
        }

        private void execute(Step[] steps, int count) {
            for (Step step : steps) {
                Lanes target = slots[step.target];
                switch (step.operation) {
                    case SET_PRODUCT -> target.setProduct(slots[step.a], slots[step.b], count);
                    case ADD_PRODUCT -> target.addProduct(slots[step.a], slots[step.b], count);
                    case NORMALISE -> target.normalise(0, count);
                    case SET_RECIPROCAL -> target.setReciprocal(slots[step.a], count);
                    default -> target.setRoot(slots[step.a], count);
                }
            }
        }
    }
}
