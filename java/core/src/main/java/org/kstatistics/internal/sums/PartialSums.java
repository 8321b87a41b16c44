package org.kstatistics.internal.sums;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Progress;

/** One thread's share of the sums of a sample. */
public interface PartialSums {
    /** So many rows of low order are enough to be worth handing to a thread. */
    int BATCH = 16_384;

    void add(double[][] columns, int from, int to);

    /** Shares the rows of a sample, in batches, among as many new partial sums as are worth a thread each. */
    static <S extends PartialSums> List<S> pass(Sample sample, int batch, double stepsPerRow, Supplier<S> create) {
        if (sample.size() <= batch) {
            S only = create.get();
            sample.read((columns, rows) -> only.add(columns, 0, rows));
            return List.of(only);
        }
        Budget budget = Budget.current();
        Progress progress = budget.track(sample.size());
        List<S> all = Collections.synchronizedList(new ArrayList<>());
        List<Consumer<Sample.Reader>> shares = sample.shares(Budget.threadsFor(sample.size() * stepsPerRow));
        budget.forEach(shares.size(), sample.size() * stepsPerRow, share -> {
            List<S> partials = new ArrayList<>();
            shares.get(share).accept((columns, rows) -> {
                int batches = (int) ((rows + (batch - 1L)) / batch);
                int workers = shares.size() > 1 ? 1 : Math.min(batches, Budget.threadsFor(rows * stepsPerRow));
                while (partials.size() < workers) {
                    partials.add(create.get());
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
