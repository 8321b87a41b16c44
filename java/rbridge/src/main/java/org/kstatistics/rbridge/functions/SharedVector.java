package org.kstatistics.rbridge.functions;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.kstatistics.rbridge.values.RValue;

/**
 * A vector of doubles in the memory of the R that hosts this JVM. Reading it there saves the four copies that a block
 * costs through R and rJava. It is read through Linux's file of the process's own memory, so a wrong address gives an
 * error and never a crash. R does not move a vector, and holds it until the call ends.
 */
record SharedVector(long address) {
    // Where 64-bit R keeps the length and the elements of an ordinary vector.
    private static final int LENGTH_OFFSET = 32;
    private static final int ELEMENTS_OFFSET = 48;

    /** From {@code c(address, length, first value, last value)}. Empty unless all of that is found there. */
    static Optional<SharedVector> at(RValue place) {
        if (place == RValue.NULL) {
            return Optional.empty();
        }
        SharedVector vector = new SharedVector((long) place.number(0));
        long length = (long) place.number(1);
        ByteBuffer word = buffer(1);
        try {
            boolean found = vector.read(LENGTH_OFFSET, word).getLong() == length
                    && Double.compare(vector.elements(0, 1, word).get(), place.number(2)) == 0
                    && Double.compare(vector.elements(length - 1, 1, word).get(), place.number(3)) == 0;
            return found ? Optional.of(vector) : Optional.empty();
        } catch (UncheckedIOException e) {
            return Optional.empty();
        }
    }

    static ByteBuffer buffer(int elements) {
        return ByteBuffer.allocate(elements * Double.BYTES).order(ByteOrder.nativeOrder());
    }

    DoubleBuffer elements(long first, int count, ByteBuffer buffer) {
        return read(ELEMENTS_OFFSET + first * Double.BYTES, buffer.clear().limit(count * Double.BYTES))
                .asDoubleBuffer();
    }

    private ByteBuffer read(long offset, ByteBuffer buffer) {
        try (FileChannel memory = FileChannel.open(Path.of("/proc/self/mem"))) {
            while (buffer.hasRemaining()) {
                if (memory.read(buffer, address + offset + buffer.position()) < 0) {
                    throw new IOException("The vector ends early");
                }
            }
            return buffer.flip();
        } catch (ClosedByInterruptException e) {
            throw new CancellationException();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
