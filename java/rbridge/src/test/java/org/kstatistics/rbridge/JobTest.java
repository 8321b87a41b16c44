package org.kstatistics.rbridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.rbridge.values.RValue;
import org.kstatistics.rbridge.values.WireReader;

class JobTest {
    @Test
    void anInternalFaultNamesItsClassAndItsPlace() {
        assertReported("java.lang.NullPointerException", () -> {
            throw new NullPointerException();
        });
        assertReported("java.lang.IllegalArgumentException", () -> {
            throw new IllegalArgumentException();
        });
        assertReported("java.lang.NoClassDefFoundError: a/B", () -> {
            throw new NoClassDefFoundError("a/B");
        });
        assertReported("caused by java.lang.ArithmeticException: overflow", () -> {
            throw new CompletionException(null, new ArithmeticException("overflow"));
        });
    }

    @Test
    void anInvalidArgumentIsReportedByItsMessageAlone() {
        assertEquals("'n' is wrong", errorOf(() -> {
            throw new IllegalArgumentException("'n' is wrong");
        }));
    }

    @Test
    void aLackOfMemoryIsReportedWithTheSizeOfTheHeap() {
        RValue reply = replyTo(() -> {
            throw new OutOfMemoryError("Java heap space");
        });
        assertEquals(
                "java.lang.OutOfMemoryError: Java heap space",
                reply.field("error").text(0));
        assertEquals(Runtime.getRuntime().maxMemory() >> 20, reply.field("heap").number(0));
    }

    private static void assertReported(String cause, Runnable fault) {
        String error = errorOf(fault);
        assertTrue(error.contains("internal fault") && error.contains(cause) && error.contains("JobTest.java:"), error);
    }

    private static String errorOf(Runnable fault) {
        return replyTo(fault).field("error").text(0);
    }

    /** Returns the reply that R receives when {@code fault} is run in the course of a call. */
    private static RValue replyTo(Runnable fault) {
        Job job = new Job(Calls.request("intPart", RValue.of(3))) {
            @Override
            public double allowed(Limit limit) {
                fault.run();
                return super.allowed(limit);
            }

            @Override
            void deliver(byte[] reply) {
                throw new UnsupportedOperationException();
            }

            @Override
            public double[] nextChunk() {
                throw new UnsupportedOperationException();
            }
        };
        return new WireReader(job.answer()).read();
    }
}
