package org.kstatistics.internal.partitions;

import java.util.Arrays;

/** The Cartesian product of sets, as positions: every choice of one in each set, the last varying fastest. */
public final class Product implements Cursor<int[]> {
    private final int[] sizes;
    private final int[] choice;
    private boolean ended;

    private Product(int[] sizes) {
        this.sizes = sizes;
        choice = new int[sizes.length];
        ended = Arrays.stream(sizes).anyMatch(size -> size == 0);
    }

    public static Listing<int[]> of(int... sizes) {
        double count = 1;
        for (int size : sizes) {
            count = size == 0 ? 0 : count * size;
        }
        String task = "The product of " + sizes.length + " sets";
        return new Listing<>(new Listing.Extent(task, count, true, sizes.length), () -> new Product(sizes));
    }

    @Override
    public int[] next() {
        if (ended) {
            return null;
        }
        int[] current = choice.clone();
        int set = sizes.length - 1;
        while (set >= 0 && ++choice[set] == sizes[set]) {
            choice[set--] = 0;
        }
        ended = set < 0;
        return current;
    }
}
