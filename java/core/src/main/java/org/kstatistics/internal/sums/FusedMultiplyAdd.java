package org.kstatistics.internal.sums;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * The fast routes lean on {@link Math#fma}, which is hundreds of times slower where the processor lacks it. All routes
 * give the same result, so a wrong answer here costs only time.
 */
public final class FusedMultiplyAdd {
    /** Asking the JVM takes about 30 ms, and so many products take no longer on any processor. */
    private static final double FEW_PRODUCTS = 10_000;

    /** Threads may lose each other's counts, which only puts the question off. */
    private static float productsSoFar;

    private FusedMultiplyAdd() {}

    /** Whether a fast route should be tried for so many products. */
    public static boolean suits(double products) {
        if (productsSoFar + products > FEW_PRODUCTS) {
            return Answer.IN_HARDWARE;
        }
        productsSoFar += (float) products;
        return true;
    }

    /** Loaded when first needed. */
    private static final class Answer {
        static final boolean IN_HARDWARE = ask();

        private static boolean ask() {
            try {
                HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
                return jvm == null || !jvm.getVMOption("UseFMA").getValue().equals("false");
            } catch (IllegalArgumentException | SecurityException | LinkageError e) {
                // This JVM does not tell, and few processors lack it.
                return true;
            }
        }
    }
}
