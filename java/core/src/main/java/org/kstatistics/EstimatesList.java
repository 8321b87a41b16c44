package org.kstatistics;

import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.kstatistics.internal.tables.Results;

/**
 * An unmodifiable list of the estimates of many samples. It is a view of the engine's results, and creates the object
 * for a sample only when that is read.
 */
final class EstimatesList extends AbstractList<Estimates> implements RandomAccess, Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private final transient List<Results> batches;

    /**
     * The index in this list of each batch's first sample, followed by the size of the list. It is null in a copy that
     * Kryo has made, because Kryo ignores {@code writeReplace}.
     */
    private final transient int[] starts;

    /** The position among the batches' samples of each element, or null if the elements are in that order. */
    private final transient int[] places;

    EstimatesList(List<Results> batches) {
        this(batches, null);
    }

    EstimatesList(List<Results> batches, int[] places) {
        this.places = places;
        this.batches = batches;
        starts = new int[batches.size() + 1];
        for (int i = 0; i < batches.size(); i++) {
            starts[i + 1] = starts[i] + batches.get(i).samples();
        }
    }

    @Override
    public Estimates get(int index) {
        Objects.checkIndex(index, size());
        int place = places == null ? index : places[index];
        int found = Arrays.binarySearch(starts, place);
        int batch = found >= 0 ? found : -found - 2;
        return new Estimates(batches.get(batch), place - starts[batch]);
    }

    @Override
    public int size() {
        if (starts == null) {
            throw new IllegalStateException("Kryo cannot rebuild an unmodifiable list of estimates. Copy the list into"
                    + " an ArrayList before it is sent, and call kryo.register(Estimates.class, new JavaSerializer())."
                    + " The manual's page on Spark has an example");
        }
        return starts[starts.length - 1];
    }

    @Serial
    private Object writeReplace() {
        return List.copyOf(this);
    }
}
