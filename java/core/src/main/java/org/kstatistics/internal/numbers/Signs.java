package org.kstatistics.internal.numbers;

/**
 * Whether a polynomial is evaluated as it stands, or with every minus read as a plus. That second polynomial, its
 * majorant, bounds how far errors in the arguments can move the value.
 */
public enum Signs {
    /** The polynomial itself. */
    ACTUAL,
    /** Every minus sign is read as a plus. */
    MAJORANT;

    /** The factor for a minus sign: -1, or 1 in a majorant. */
    public int minusOne() {
        return this == ACTUAL ? -1 : 1;
    }
}
