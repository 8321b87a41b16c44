package org.kstatistics.internal.numbers;

/** Whether a polynomial is evaluated as it stands, or as its majorant, which bounds the effect of errors. */
public enum Signs {
    /** The polynomial itself. */
    ACTUAL,
    /** Every minus sign is read as a plus. */
    MAJORANT;

    /** What stands for -1. */
    public int minusOne() {
        return this == ACTUAL ? -1 : 1;
    }
}
