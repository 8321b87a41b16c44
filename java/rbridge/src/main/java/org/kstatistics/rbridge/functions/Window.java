package org.kstatistics.rbridge.functions;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;

/** Reads ranges of R's vectors for one thread. Each read may overwrite that thread's last. */
final class Window implements AutoCloseable {
    /** Kept by the thread, since a matrix of many columns is read through many windows. */
    private static final ThreadLocal<ByteBuffer> BUFFER = ThreadLocal.withInitial(() -> ByteBuffer.allocate(0));

    private FileChannel memory;

    /** The values from the buffer's position on. */
    DoubleBuffer read(NumericVector vector, long from, int count) {
        try {
            return vector.read(from, count, this);
        } catch (ClosedByInterruptException e) {
            throw new CancellationException();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Goes through Linux's file of the process's own memory, so a wrong address gives an error and never a crash. */
    ByteBuffer bytesAt(long address, int count) throws IOException {
        if (memory == null) {
            memory = FileChannel.open(Path.of("/proc/self/mem"));
        }
        if (BUFFER.get().capacity() < count) {
            BUFFER.set(ByteBuffer.allocate(count));
        }
        ByteBuffer buffer = BUFFER.get().order(ByteOrder.nativeOrder()).clear().limit(count);
        while (buffer.hasRemaining()) {
            if (memory.read(buffer, address + buffer.position()) < 0) {
                throw new IOException("The vector ends early");
            }
        }
        return buffer.flip();
    }

    @Override
    public void close() {
        try {
            if (memory != null) {
                memory.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
