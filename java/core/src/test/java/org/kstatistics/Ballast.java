package org.kstatistics;

import java.lang.ref.Reference;

/** Stands for the rest of a program, which holds most of the heap. Only a {@link ChildJvm} may use it. */
final class Ballast {
    /** Pieces this small can be moved by every collector, so the free memory can be gathered in one place. */
    private static final int PIECE_BYTES = 1 << 14;

    private Ballast() {}

    /** Runs the work in a heap that has only about the given number of bytes free. */
    static void leaving(int freeBytes, Runnable work) {
        byte[][] pieces = new byte[(int) (Runtime.getRuntime().maxMemory() / PIECE_BYTES)][];
        try {
            for (int i = 0; i < pieces.length; i++) {
                pieces[i] = new byte[PIECE_BYTES];
            }
        } catch (OutOfMemoryError full) {
            for (int i = 0; i < freeBytes / PIECE_BYTES; i++) {
                pieces[i] = null;
            }
        }
        System.gc();
        work.run();
        Reference.reachabilityFence(pieces);
    }
}
