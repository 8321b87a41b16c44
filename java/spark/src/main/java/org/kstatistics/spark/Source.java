package org.kstatistics.spark;

import org.kstatistics.LimitExceededException;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.Monomials;
import org.kstatistics.internal.sums.SumsFormat;

/** Where stored sums come from, so that an error about them can name the place and the remedy. */
enum Source {
    COLUMN("its binary column", ""),
    STATE(
            "its stored state",
            ". Each key of a stream keeps only the sums of the last query that gave it rows, and no others can be"
                    + " recovered. Restart with a query that the sums of every key cover, such as one of lower orders,"
                    + " or with a new checkpoint. To be free to ask other questions later, store ksums of a generous"
                    + " order, and call kstat on its results");

    private final String place;
    private final String advice;

    Source(String place, String advice) {
        this.place = place;
        this.advice = advice;
    }

    ExactSums read(SqlFunction function, byte[] bytes) {
        try {
            return SumsFormat.read(bytes);
        } catch (IllegalArgumentException e) {
            String fault = e instanceof LimitExceededException ? "oversized" : "corrupt, oversized or no sums at all";
            throw new IllegalArgumentException(
                    function.sqlName() + " cannot read " + place + ", where " + bytes.length + " bytes are " + fault
                            + ". " + e.getMessage(),
                    e);
        }
    }

    /** Picks the wanted sums out of the stored ones, or refuses if any is missing. */
    ExactSums fit(SqlFunction function, ExactSums stored, Monomials wanted) {
        Monomials held = stored.monomials();
        if (shape(held).equals(shape(wanted))) {
            return stored;
        }
        String purpose = function == SqlFunction.KSTATS ? " for its standard errors" : "";
        return stored.restrictedTo(wanted)
                .orElseThrow(() -> new IllegalArgumentException(function.sqlName() + " needs sums of " + shape(wanted)
                        + purpose + ", but " + place + " holds another shape: " + shape(held) + advice));
    }

    private static Shape shape(Monomials monomials) {
        return new Shape(monomials.bound(), monomials.order());
    }
}
