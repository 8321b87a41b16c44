package org.kstatistics.spark;

import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.SumsFormat;

/** An aggregate's buffer: the sums of one group of rows. Its stored form is that of {@link SumsFormat}. */
final class Group {
    /** Null while the number of variables is unknown. That is stored as no bytes. */
    private ExactSums sums;

    private Group(ExactSums sums) {
        this.sums = sums;
    }

    static Group empty(Plan plan) {
        return new Group(plan.monomials() == null ? null : new ExactSums(plan.monomials()));
    }

    /** Reads what a task stored, which in a restarted stream may have served another query. */
    static Group fromBytes(Plan plan, byte[] bytes) {
        if (bytes.length == 0) {
            return empty(plan);
        }
        ExactSums stored = Source.STATE.read(plan.function(), bytes);
        return new Group(Source.STATE.fit(plan.function(), stored, plan.wantedOf(stored)));
    }

    byte[] toBytes() {
        return sums == null ? new byte[0] : SumsFormat.write(sums);
    }

    ExactSums sums() {
        return sums;
    }

    /** Adds sums of any shape that holds all of the group's. */
    Group addAll(Plan plan, ExactSums more) {
        if (sums == null) {
            sums = new ExactSums(plan.wantedOf(more));
        }
        sums.addAll(Source.COLUMN.fit(plan.function(), more, sums.monomials()));
        return this;
    }

    Object answer(Plan plan) {
        return sums == null ? null : plan.question().answer(sums);
    }
}
