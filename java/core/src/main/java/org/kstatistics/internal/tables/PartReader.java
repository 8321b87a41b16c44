package org.kstatistics.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.sums.PartialSums;
import org.kstatistics.internal.sums.Sample;

/** Reads the rows of a {@link Part}, and gives their finite values to receivers, sorted into runs by sample. */
final class PartReader {
    /** Reading no more columns than this at once keeps them in the processor's cache. */
    private static final int COLUMNS_AT_ONCE = 32;

    private final Part part;

    /** The sorter of the last pass. It is null if several threads shared the rows, each with a sorter of its own. */
    private RunSorter sorter;

    PartReader(Part part) {
        this.part = part;
    }

    /**
     * Reads and counts all rows, and returns the receivers that got them: one for each thread that took part.
     *
     * @param stepsPerRow the estimated work of a receiver on one row, which decides the number of threads
     * @param bytesEach gives the memory of one receiver of a column, and is asked only if threads may share its rows
     */
    <R extends RunSorter.Receiver> List<R> read(
            Tallies tallies, double stepsPerRow, ToDoubleFunction<Sample> bytesEach, Supplier<R> create) {
        if (Part.dividesRows(part.table())) {
            return readInShares(tallies, stepsPerRow, bytesEach, create);
        }
        R receiver = create.get();
        sorter = new RunSorter(part, tallies, receiver);
        Budget budget = Budget.current();
        for (int done = 0; done < part.variables(); done += COLUMNS_AT_ONCE) {
            int first = done;
            int count = Math.min(COLUMNS_AT_ONCE, part.variables() - first);
            part.table().columns(part.firstVariable() + first, count).read((columns, rows) -> {
                for (int from = 0, to; from < rows; from = to) {
                    budget.checkpoint();
                    to = from + Math.min(rows - from, PartialSums.BATCH);
                    sorter.add(columns, first, from, to);
                }
            });
        }
        sorter.finish();
        return List.of(receiver);
    }

    /**
     * Gives new receivers the values of the listed samples once more, and perhaps those of other samples too. A small
     * group is still whole in its bin, so the rows are read again only if one of the samples is larger.
     */
    <R extends RunSorter.Receiver> List<R> readAgain(
            int[] samples,
            Request request,
            double stepsPerRow,
            ToDoubleFunction<Sample> bytesEach,
            Supplier<R> create) {
        for (int sample : samples) {
            if (sorter == null || !sorter.stillHolds(sample)) {
                return read(new Tallies(request, part.samples()), stepsPerRow, bytesEach, create);
            }
        }
        R receiver = create.get();
        for (int sample : samples) {
            sorter.passOnAgain(sample, receiver);
        }
        return List.of(receiver);
    }

    private <R extends RunSorter.Receiver> List<R> readInShares(
            Tallies tallies, double stepsPerRow, ToDoubleFunction<Sample> bytesEach, Supplier<R> create) {
        Sample column = part.table().columns(part.firstVariable(), 1);
        double bytes = bytesEach.applyAsDouble(column);
        List<Share<R>> shares = PartialSums.pass(column, PartialSums.BATCH, stepsPerRow, bytes, () -> {
            R receiver = create.get();
            return new Share<>(new RunSorter(part, tallies, receiver), receiver);
        });
        List<R> receivers = new ArrayList<>();
        for (Share<R> share : shares) {
            share.sorter.finish();
            receivers.add(share.receiver);
        }
        return receivers;
    }

    /** The sorter and the receiver of one thread. */
    private record Share<R>(RunSorter sorter, R receiver) implements PartialSums {
        @Override
        public void add(double[][] columns, int from, int to) {
            sorter.add(columns, 0, from, to);
        }
    }
}
