package org.kstatistics.internal.sums;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Progress;

/** Sums monomials over rows. Each instance belongs to one thread at a time. */
interface PartialSums {
    void add(double[][] columns, int from, int to);

    /**
     * Shares the rows of a sample among as many partial sums as are worth their threads, and returns those.
     *
     * @param create makes empty sums, given whichever chunk is read first
     */
    static <S extends PartialSums> List<S> pass(
            Sample sample, int batch, double stepsPerRow, BiFunction<double[][], Integer, Supplier<S>> create) {
        Budget budget = Budget.current();
        Progress progress = budget.track(sample.size());
        AtomicReference<Supplier<S>> factory = new AtomicReference<>();
        List<S> all = Collections.synchronizedList(new ArrayList<>());
        List<Consumer<Sample.Reader>> shares = sample.shares(Budget.threadsFor(sample.size() * stepsPerRow));
        budget.forEach(shares.size(), sample.size() * stepsPerRow, share -> {
            List<S> partials = new ArrayList<>();
            shares.get(share).accept((columns, rows) -> {
                Supplier<S> supplier =
                        factory.updateAndGet(known -> known == null ? create.apply(columns, rows) : known);
                int batches = (int) ((rows + (batch - 1L)) / batch);
                int workers = shares.size() > 1 ? 1 : Math.min(batches, Budget.threadsFor(rows * stepsPerRow));
                while (partials.size() < workers) {
                    partials.add(supplier.get());
                }
                AtomicInteger next = new AtomicInteger();
                budget.forEach(workers, rows * stepsPerRow, worker -> {
                    for (int b = next.getAndIncrement(); b < batches; b = next.getAndIncrement()) {
                        int count = Math.min(batch, rows - b * batch);
                        partials.get(worker).add(columns, b * batch, b * batch + count);
                        progress.advance(count);
                    }
                });
            });
            all.addAll(partials);
        });
        return all;
    }
}
