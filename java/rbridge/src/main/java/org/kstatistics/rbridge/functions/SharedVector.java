package org.kstatistics.rbridge.functions;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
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
        try (Window window = vector.open(1)) {
            boolean found = window.read(LENGTH_OFFSET, 1).getLong() == length
                    && Double.compare(window.elements(0, 1).get(), place.number(2)) == 0
                    && Double.compare(window.elements(length - 1, 1).get(), place.number(3)) == 0;
            return found ? Optional.of(vector) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    Window open(int capacity) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(capacity * Double.BYTES).order(ByteOrder.nativeOrder());
        return new Window(address, FileChannel.open(Path.of("/proc/self/mem")), buffer);
    }

    /** One thread's view of the vector. Each read replaces the last. */
    record Window(long address, FileChannel memory, ByteBuffer buffer) implements AutoCloseable {
        DoubleBuffer elements(long first, int count) throws IOException {
            return read(ELEMENTS_OFFSET + first * Double.BYTES, count).asDoubleBuffer();
        }

        private ByteBuffer read(long offset, int words) throws IOException {
            buffer.clear().limit(words * Double.BYTES);
            while (buffer.hasRemaining()) {
                if (memory.read(buffer, address + offset + buffer.position()) < 0) {
                    throw new IOException("The vector ends early");
                }
            }
            return buffer.flip();
        }

        @Override
        public void close() throws IOException {
            memory.close();
        }
    }
}
