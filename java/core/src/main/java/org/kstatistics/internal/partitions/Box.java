package org.kstatistics.internal.partitions;

import java.math.BigInteger;
import org.kstatistics.LimitExceededException;
import org.kstatistics.internal.numbers.Integers;

/**
 * All multi-indices from zero up to a corner. Each has a number, its cell, with the first entry varying fastest as in
 * an R array: up to (2,1), the cells 0 to 5 are (0,0), (1,0), (2,0), (0,1), (1,1) and (2,1). The cell of a sum of
 * indices is the sum of their cells.
 */
public final class Box {
    private final Index corner;
    private final int[] strides;
    private final int size;

    /** Receives one way to take a part from an index. */
    @FunctionalInterface
    public interface Split {
        void accept(int part, BigInteger ways);
    }

    public Box(Index corner) {
        this.corner = corner;
        this.strides = new int[corner.length()];
        if (cells(corner) > Integer.MAX_VALUE) {
            throw new LimitExceededException("The indices up to " + corner + " are past the fixed limit of 2^31");
        }
        int stride = 1;
        for (int i = 0; i < strides.length; i++) {
            strides[i] = stride;
            stride *= corner.get(i) + 1;
        }
        this.size = stride;
    }

    public static double cells(Index corner) {
        double cells = 1;
        for (int i = 0; i < corner.length(); i++) {
            cells *= corner.get(i) + 1.0;
        }
        return cells;
    }

    /** The number of pairs of a cell and a part of it, which is the cost of a recurrence over the box. */
    public static double pairs(Index corner) {
        double pairs = 1;
        for (int i = 0; i < corner.length(); i++) {
            pairs *= (corner.get(i) + 1.0) * (corner.get(i) + 2.0) / 2;
        }
        return pairs;
    }

    public Index corner() {
        return corner;
    }

    public int size() {
        return size;
    }

    public int stride(int position) {
        return strides[position];
    }

    public int entry(int cell, int position) {
        return cell / strides[position] % (corner.get(position) + 1);
    }

    public Index index(int cell) {
        int[] entries = new int[strides.length];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = entry(cell, i);
        }
        return Index.of(entries);
    }

    public int cell(Index index) {
        int cell = 0;
        for (int i = 0; i < strides.length; i++) {
            cell += index.get(i) * strides[i];
        }
        return cell;
    }

    /** The cells of a partition's columns, ascending. */
    public Index cellsOf(VectorPartition partition) {
        return Index.of(
                partition.columns().stream().mapToInt(this::cell).sorted().toArray());
    }

    /** The cells that are at most the given one in every entry, ascending. */
    int[] parts(int cell) {
        Index index = index(cell);
        int[] parts = new int[(int) cells(index)];
        int count = 1;
        for (int i = 0; i < strides.length; i++) {
            int end = count * (index.get(i) + 1);
            for (int k = count; k < end; k++) {
                parts[k] = parts[k - count] + strides[i];
            }
            count = end;
        }
        return parts;
    }

    /**
     * Visits each term of the recurrence in {@link Cumulants} for a non-zero index i: the cell of each j with e &lt;= j
     * &lt;= i, and C(i - e, j - e), where e is the unit index of i's first variable. Among i things, one of them
     * marked, that is the number of ways to choose j that include the mark.
     */
    public void forEachMarkedPart(int cell, Split visitor) {
        Index index = index(cell);
        int[] support = index.support();
        visit(
                index.with(support[0], index.get(support[0]) - 1),
                support,
                0,
                strides[support[0]],
                BigInteger.ONE,
                visitor);
    }

    private void visit(Index free, int[] support, int depth, int part, BigInteger ways, Split visitor) {
        if (depth == support.length) {
            visitor.accept(part, ways);
            return;
        }
        int position = support[depth];
        int available = free.get(position);
        BigInteger[] binomials = Integers.binomials(available, available);
        for (int k = 0; k <= available; k++) {
            BigInteger product =
                    depth == 0 ? binomials[k] : k == 0 || k == available ? ways : ways.multiply(binomials[k]);
            visit(free, support, depth + 1, part + k * strides[position], product, visitor);
        }
    }
}
