package org.kstatistics;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;

/**
 * A list of elements with a count, such as the columns of a partition and its multiplicity. It stands for one pair in
 * the result of R's {@code mkmSet}, and {@link Partition#counted} gives one.
 *
 * @param <T> the type of the elements
 * @param elements the elements, which may repeat
 * @param count the count
 */
public record Counted<T>(List<T> elements, BigInteger count) {
    /** Copies the elements. */
    public Counted {
        elements = Lists.copy(elements);
        Objects.requireNonNull(count, "count");
    }
}
