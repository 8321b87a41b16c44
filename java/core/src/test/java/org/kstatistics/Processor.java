package org.kstatistics;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * Tells the tests of the fast route whether the processor has a fused multiply-add. Without one, Java imitates it
 * hundreds of times more slowly, and the library gives the fast route only small tasks. The tests then do the same.
 */
public final class Processor {
    public static final boolean HAS_FMA = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
            .getVMOption("UseFMA")
            .getValue()
            .equals("true");

    private Processor() {}

    /** Returns a number of rows or trials, which is cut to {@code mostWithoutFma} if the instruction is imitated. */
    public static int affordable(int wanted, int mostWithoutFma) {
        return HAS_FMA ? wanted : Math.min(wanted, mostWithoutFma);
    }
}
