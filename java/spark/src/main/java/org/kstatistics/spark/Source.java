package org.kstatistics.spark;

import org.kstatistics.LimitExceededException;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.Monomials;
import org.kstatistics.internal.sums.SumsFormat;

/** Where stored sums come from. They serve a call rightly, or are refused in words that name the place. */
enum Source {
    COLUMN("its binary column", ""),
    STATE("its stored state", ". A stream that restarts with other orders may need a new checkpoint");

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

    /** Those of the stored sums that are wanted. */
    ExactSums fit(SqlFunction function, ExactSums stored, Monomials wanted) {
        Monomials held = stored.monomials();
        if (held.order() == wanted.order() && held.bound().equals(wanted.bound())) {
            return stored;
        }
        String purpose = function == SqlFunction.KSTATS ? " for its standard errors" : "";
        return stored.restrictedTo(wanted)
                .orElseThrow(() -> new IllegalArgumentException(function.sqlName() + " needs sums of " + shape(wanted)
                        + purpose + ", but " + place + " holds another shape: " + shape(held) + advice));
    }

    private static String shape(Monomials monomials) {
        int variables = monomials.variables();
        boolean all = monomials.bound().order() == (long) variables * monomials.order();
        return "order " + monomials.order() + " in " + variables + (variables == 1 ? " variable" : " variables")
                + (all ? "" : ", up to the powers " + monomials.bound());
    }
}
