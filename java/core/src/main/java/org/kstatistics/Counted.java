package org.kstatistics;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;

/**
 * Some elements with a count, as in each pair of R's {@code mkmSet}. {@link Partition#counted} gives one.
 *
 * @param <T> the type of the elements
 * @param elements the elements, which may repeat
 * @param count the number that stands beside them
 */
public record Counted<T>(List<T> elements, BigInteger count) {
    /** Copies the elements. */
    public Counted {
        elements = Lists.copy(elements);
        Objects.requireNonNull(count, "count");
    }
}
