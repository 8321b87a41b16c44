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
    /** The number of rows that are worth handing to a thread when the sums are of low order. */
    int BATCH = 16_384;

    /** Adds the rows from {@code from} up to but excluding {@code to}. */
    void add(double[][] columns, int from, int to);

    /**
     * Makes one pass over a sample, and divides its rows among threads if there is enough work and memory. Each thread
     * adds to partial sums of its own. The caller must combine those that are returned.
     *
     * @param batch the number of rows that a thread takes at a time
     * @param bytesEach the memory of one thread's partial sums, or 0 if that is well below a megabyte
     * @param create makes empty partial sums
     */
    static <S extends PartialSums> List<S> pass(
            Sample sample, int batch, double stepsPerRow, double bytesEach, Supplier<S> create) {
        if (sample.size() <= batch) {
            S only = create.get();
            sample.read((columns, rows) -> only.add(columns, 0, rows));
            return List.of(only);
        }
        Budget budget = Budget.current();
        Progress progress = budget.track(sample.size());
        List<S> all = Collections.synchronizedList(new ArrayList<>());
        int threads = Budget.threadsFor(sample.size() * stepsPerRow, bytesEach);
        List<Consumer<Sample.Reader>> shares = sample.shares(threads);
        budget.forEach(shares.size(), sample.size() * stepsPerRow, share -> {
            List<S> partials = new ArrayList<>();
            shares.get(share).accept((columns, rows) -> {
                int batches = (int) ((rows + (batch - 1L)) / batch);
                int most = Math.min(threads, Budget.threadsFor(rows * stepsPerRow));
                int workers = shares.size() > 1 ? 1 : Math.min(batches, most);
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
