package org.kstatistics.spark;

import org.apache.spark.sql.catalyst.InternalRow;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.Monomials;
import org.kstatistics.internal.sums.SumsFormat;

/** Fills, merges, stores and evaluates the groups of one aggregate in one task. */
final class Groups {
    /** What Spark keeps for each group in its hash table, with a short key. */
    private static final int ENTRY_BYTES = 250;

    private final Plan plan;
    private final DriverLimits limits;
    private final HeapUse heap = HeapUse.ofThisTask();

    /** Made with the first row, since the columns are bound to the input only where there are rows to read. */
    private RowReader reader;

    /** The list of sums that the groups share. It can be as large as a group. */
    private Monomials monomials;

    Groups(Plan plan, DriverLimits limits) {
        this.plan = plan;
        this.limits = limits;
    }

    void addRow(Group group, InternalRow row) {
        if (plan.readsSums()) {
            byte[] bytes = (byte[]) plan.columns().get(0).eval(row);
            if (bytes != null) {
                addSums(group, limits.apply(() -> Source.COLUMN.read(plan.function(), bytes)));
            }
            return;
        }
        if (group.sums == null) {
            start(group, plan.shape().orElseThrow());
        }
        if (reader == null) {
            reader = new RowReader(plan.columns(), plan.function().isWeighted());
        }
        reader.add(row, group.sums);
        noteAddition(group);
    }

    /** Adds sums of any shape that holds all of the group's. */
    void addSums(Group group, ExactSums more) {
        if (group.sums == null) {
            start(group, plan.shapeFor(more.monomials().variables()));
        }
        group.sums.addAll(Source.COLUMN.fit(plan.function(), more, group.sums.monomials()));
        noteAddition(group);
    }

    /** The stored form is that of {@link SumsFormat}, or no bytes while the number of variables is unknown. */
    byte[] toBytes(Group group) {
        ExactSums sums = finish(group);
        return sums == null ? new byte[0] : SumsFormat.write(sums);
    }

    /** Reads what a task stored, which in a restarted stream may have served another query. */
    Group fromBytes(byte[] bytes) {
        Group group = new Group();
        if (bytes.length > 0) {
            ExactSums stored = Source.STATE.read(plan.function(), bytes);
            Shape wanted = plan.shapeFor(stored.monomials().variables());
            group.sums = Source.STATE.fit(plan.function(), stored, monomialsOf(wanted));
        }
        return group;
    }

    Object answer(Group group) {
        ExactSums sums = finish(group);
        return sums == null ? null : plan.question().answer(sums);
    }

    private void start(Group group, Shape shape) {
        group.sums = limits.apply(() -> {
            heap.addGroup(shape);
            return new ExactSums(monomialsOf(shape));
        });
        measure(group);
    }

    /** Sums grow ever more slowly, so they are measured after 1, 2, 4, 8 and so on additions. */
    private void noteAddition(Group group) {
        if (Long.bitCount(++group.additions) == 1 && group.countedBytes > 0) {
            measure(group);
        }
    }

    private void measure(Group group) {
        long growth = ENTRY_BYTES + group.sums.heapBytes() - group.countedBytes;
        group.countedBytes += growth;
        heap.grow(growth);
    }

    /** Spark drops a group once it has its bytes or its answer, except the one group of a growing window. */
    private ExactSums finish(Group group) {
        if (group.countedBytes > 0) {
            heap.removeGroup(group.countedBytes);
            group.countedBytes = 0;
        }
        return group.sums != null
                ? group.sums
                : plan.shape().map(shape -> new ExactSums(monomialsOf(shape))).orElse(null);
    }

    private Monomials monomialsOf(Shape shape) {
        if (monomials == null || monomials.variables() != shape.variables()) {
            HeapUse.requireRoomForOne(shape);
            monomials = Monomials.upTo(shape.powers(), shape.order());
        }
        return monomials;
    }
}
