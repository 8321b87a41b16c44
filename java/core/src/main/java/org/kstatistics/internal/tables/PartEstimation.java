package org.kstatistics.internal.tables;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kstatistics.internal.estimators.ComputedValues;
import org.kstatistics.internal.estimators.Route;
import org.kstatistics.internal.estimators.StatisticEvaluator;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.sums.BoundedSums;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.LaneAdder;
import org.kstatistics.internal.sums.Monomials;
import org.kstatistics.internal.sums.PowerSums;
import org.kstatistics.internal.sums.ShortSums;

/**
 * Estimates the samples of one {@link Part} in two steps. The first step sums all samples in lanes, with error bounds.
 * A value whose bound does not settle its rounding is left in doubt. The second step sums exactly the few samples that
 * have such a value, up to the order which that value needs.
 */
final class PartEstimation {
    /** The memory that the objects of one sample's exact sums take, besides their digits. */
    private static final int EXACT_OVERHEAD_BYTES = 500;

    private static final double STEPS_PER_CHECKPOINT = 1e6;

    private final Request request;
    private final StatisticEvaluator evaluator;
    private final Route route;
    private final Part part;
    private final PartReader reader;
    private final ComputedValues computed;

    /** The memory that the exact sums of the second step may take at once. */
    private final double spareBytes;

    PartEstimation(Request request, StatisticEvaluator evaluator, Route route, Part part, double spareBytes) {
        this.request = request;
        this.evaluator = evaluator;
        this.route = route;
        this.part = part;
        this.spareBytes = spareBytes;
        reader = new PartReader(part);
        computed = new ComputedValues(evaluator.width(), part.samples());
    }

    Results results() {
        Tallies tallies = new Tallies(request, part.samples());
        if (isOneShortSample()) {
            reader.read(tallies, 1, column -> 0, AtOnce::new);
        } else {
            BoundedSums sums = route == Route.EXACT ? null : new BoundedSums(evaluator.monomials(), part.samples());
            Monomials monomials = evaluator.monomials();
            reader.read(
                    tallies,
                    monomials.size(),
                    column -> sums == null ? 0 : LaneAdder.bytes(monomials),
                    () -> new InLanes(sums));
            evaluator.settleWithinBounds(route, sums, tallies.counts(), computed);
        }
        Results results = new Results(request, tallies, computed, Long.MAX_VALUE);
        int highest = 0;
        for (int sample = 0; sample < part.samples(); sample++) {
            results.setUnsummable(evaluator, sample);
            highest = Math.max(highest, computed.ordersInDoubt()[sample]);
        }
        if (highest > 0) {
            settleDoubts(highest);
        }
        return results;
    }

    private boolean isOneShortSample() {
        return route == Route.LANES
                && part.samples() == 1
                && part.table().groups().isEmpty()
                && !part.table().isWeighted()
                && ShortSums.suits(part.table().columns(part.firstVariable(), 1));
    }

    private void settleDoubts(int highest) {
        int[] orders = computed.ordersInDoubt();
        int[] doubtful = IntStream.range(0, orders.length)
                .filter(sample -> orders[sample] > 0)
                .toArray();
        Monomials[] byOrder = new Monomials[highest + 1];
        for (int sample : doubtful) {
            int order = orders[sample];
            byOrder[order] = byOrder[order] == null ? Monomials.ofDegree(1, order) : byOrder[order];
        }
        int atOnce = (int) Math.max(1, spareBytes / (EXACT_OVERHEAD_BYTES + ExactSums.bytes(highest + 1, highest)));
        for (int first = 0; first < doubtful.length; first += atOnce) {
            int[] some = Arrays.copyOfRange(doubtful, first, Math.min(doubtful.length, first + atOnce));
            Monomials[] wanted = new Monomials[part.samples()];
            for (int sample : some) {
                wanted[sample] = byOrder[orders[sample]];
            }
            double stepsPerRow = byOrder[highest].exactSteps();
            List<Exactly> shares = reader.readAgain(
                    some,
                    request,
                    stepsPerRow,
                    column -> ExactSums.bytesOfThread(some.length * (highest + 1.0), highest, column, stepsPerRow),
                    () -> new Exactly(wanted));
            double steps = evaluator.steps(Route.EXACT, some.length, some.length);
            Budget.current()
                    .forEach(
                            some.length,
                            steps,
                            i -> evaluator.settleExactly(total(shares, some[i]), computed, some[i]));
        }
    }

    private static PowerSums total(List<Exactly> shares, int sample) {
        ExactSums total = null;
        for (Exactly share : shares) {
            ExactSums more = share.sums[sample];
            if (total == null) {
                total = more;
            } else if (more != null) {
                total.addAll(more);
            }
        }
        return total.powerSums();
    }

    /** Sums a lone short sample, which comes as one run, or as none if it has no finite value. */
    private final class AtOnce implements RunSorter.Receiver {
        @Override
        public void add(int sample, double[][] column, double[] frequencies, int from, int to) {
            evaluator.settleShort(column, from, to, computed);
        }
    }

    /** Adds runs to the bounded sums. On the exact route there are none, and the first step only counts the rows. */
    private final class InLanes implements RunSorter.Receiver {
        private final LaneAdder adder;

        InLanes(BoundedSums sums) {
            double rows = (double) part.table().rows() * part.variables();
            adder = sums == null
                    ? null
                    : new LaneAdder(sums, part.samples(), rows, part.table().isWeighted());
        }

        @Override
        public void add(int sample, double[][] column, double[] frequencies, int from, int to) {
            if (adder != null) {
                adder.add(sample, column, frequencies, from, to);
            }
        }

        @Override
        public void flush() {
            if (adder != null) {
                adder.flush();
            }
        }
    }

    /**
     * Sums exactly the samples that have a value in doubt.
     *
     * @param wanted for each sample, the power sums that it needs, or null if it needs none
     * @param sums for each sample, its sums, or null until its first values come
     */
    private record Exactly(Monomials[] wanted, ExactSums[] sums) implements RunSorter.Receiver {
        Exactly(Monomials[] wanted) {
            this(wanted, new ExactSums[wanted.length]);
        }

        @Override
        public void add(int sample, double[][] column, double[] frequencies, int from, int to) {
            if (wanted[sample] != null) {
                sums[sample] = sums[sample] == null ? new ExactSums(wanted[sample]) : sums[sample];
                // High orders are slow enough to need a checkpoint every few rows.
                int step = (int) Math.max(
                        1, STEPS_PER_CHECKPOINT / sums[sample].monomials().exactSteps());
                for (int row = from; row < to; row += step) {
                    sums[sample].add(column, frequencies, row, row + Math.min(step, to - row));
                    Budget.current().checkpoint();
                }
            }
        }
    }
}
