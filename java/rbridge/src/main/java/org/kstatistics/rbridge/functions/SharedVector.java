package org.kstatistics.rbridge.functions;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.util.Optional;
import org.kstatistics.rbridge.values.RValue;

/**
 * A vector of doubles in the memory of the R that hosts this JVM. Reading it there saves the four copies that a block
 * costs through R and rJava. R does not move a vector, and holds it until the call ends.
 *
 * <p>R does not promise its layout, so there are two checks. Before the first use in a process, {@link #isAt} must find
 * every value of a trial vector. And each vector must show its length and its ends, which one that R keeps in a compact
 * or wrapped form does not. If either fails, R sends blocks.
 */
public record SharedVector(long address, long length) implements NumericVector {
    // Where 64-bit R keeps the length and the elements of an ordinary vector.
    private static final int LENGTH_OFFSET = 32;
    private static final int ELEMENTS_OFFSET = 48;

    /** Whether the vector at this address reads as exactly these values. */
    public static boolean isAt(long address, double[] values) {
        SharedVector vector = new SharedVector(address, values.length);
        try (Window window = new Window()) {
            return vector.showsLength(window)
                    && vector.read(0, values.length, window).equals(DoubleBuffer.wrap(values));
        } catch (IOException e) {
            return false;
        }
    }

    /** From {@code list(address, first, last)}. Empty unless the length and those two values are found there. */
    static Optional<NumericVector> at(RValue place, long length) {
        if (place == RValue.NULL) {
            return Optional.empty();
        }
        SharedVector vector = new SharedVector((long) place.field("address").number(0), length);
        try (Window window = new Window()) {
            boolean found = vector.showsLength(window)
                    && vector.holds(0, place.field("first"), window)
                    && vector.holds(length - 1, place.field("last"), window);
            return found ? Optional.of(vector) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private boolean showsLength(Window window) throws IOException {
        return window.bytesAt(address + LENGTH_OFFSET, Long.BYTES).getLong() == length;
    }

    private boolean holds(long position, RValue value, Window window) throws IOException {
        return Double.compare(read(position, 1, window).get(), value.number(0)) == 0;
    }

    @Override
    public DoubleBuffer read(long from, int count, Window window) throws IOException {
        return window.bytesAt(address + ELEMENTS_OFFSET + from * Double.BYTES, count * Double.BYTES)
                .asDoubleBuffer();
    }
}
