package org.kstatistics.internal.partitions;

/**
 * The partitions of a positive integer with a number of parts in a range, by largest part, then the next, and so on.
 */
final class IntegerPartitions implements Cursor<int[]> {
    private final int total;
    private final int fewest;
    private final int most;

    /** The current partition, largest part first. */
    private final int[] parts;

    private int count;

    IntegerPartitions(int total, int fewest, int most) {
        this.total = total;
        this.fewest = Math.max(1, fewest);
        this.most = Math.min(total, most);
        this.parts = new int[this.most];
    }

    /** The parts, ascending. */
    @Override
    public int[] next() {
        if (count == 0 && fewest <= most) {
            spread(0, total);
        } else if (!advance()) {
            return null;
        }
        int[] ascending = new int[count];
        for (int i = 0; i < count; i++) {
            ascending[i] = parts[count - 1 - i];
        }
        return ascending;
    }

    /** Raises the last part that can grow at the cost of those after it. */
    private boolean advance() {
        int after = 0;
        for (int i = count - 1; i >= 0; i--) {
            boolean enoughLeft = after - 1 >= Math.max(0, fewest - i - 1);
            if (enoughLeft && (i == 0 || parts[i] < parts[i - 1])) {
                parts[i]++;
                spread(i + 1, after - 1);
                return true;
            }
            after += parts[i];
        }
        return false;
    }

    /** Fills the parts from a position on in the way that comes first: as many as allowed, as even as possible. */
    private void spread(int from, int amount) {
        int places = Math.min(amount, most - from);
        for (int i = 0; i < places; i++) {
            parts[from + i] = places == amount ? 1 : amount / places + (i < amount % places ? 1 : 0);
        }
        count = from + places;
    }
}
