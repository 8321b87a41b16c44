package org.kstatistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Runs a test's main method in a JVM of its own, since the collector, the number of processors and the heap are fixed
 * at the start. The test chooses all three, so it does the same on every machine.
 */
public final class ChildJvm {
    private static final int MINUTES_BEFORE_GIVING_UP = 10;

    /** Options from these could override the heap, or name a second collector, with which Java does not start. */
    private static final List<String> VARIABLES_WITH_OPTIONS =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private ChildJvm() {}

    /**
     * Fails, with all that the child printed, unless its main method returns normally.
     *
     * @param collector the garbage collector, such as "G1" or "Serial"
     * @param heap the size of the heap, such as "64m"
     */
    public static void assertSucceeds(Class<?> main, String collector, int processors, String heap, String... options)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+Use" + collector + "GC",
                "-XX:ActiveProcessorCount=" + processors,
                // A collector with more threads than the machine really has spends its time waiting for them.
                "-XX:ParallelGCThreads=1",
                "-Xmx" + heap));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        Path output = Files.createTempFile("child", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeAll(VARIABLES_WITH_OPTIONS);
        Process child = builder.redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertTrue(child.waitFor(MINUTES_BEFORE_GIVING_UP, TimeUnit.MINUTES), "The child JVM hung");
            assertEquals(0, child.exitValue(), Files.readString(output));
        } finally {
            child.destroyForcibly();
            Files.delete(output);
        }
    }
}
