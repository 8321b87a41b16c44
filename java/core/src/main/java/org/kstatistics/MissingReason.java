package org.kstatistics;

/** Why {@link Estimates} lack an estimate or a standard error. Where several reasons hold, the first here is given. */
public enum MissingReason {
    /** The errors are {@link ErrorType#NONE}. */
    NOT_REQUESTED,

    /**
     * An estimate of order r needs r observations and its empirical error 2r; the standardised type at least 2 and 4.
     */
    TOO_FEW_DATA,

    /** The data hold NaN or an infinity. */
    NON_FINITE_DATA,

    /** All values are equal, so there is no standard deviation to divide by. */
    CONSTANT_DATA,

    /** An empirical error of order r needs an accumulator of order 2r. */
    SUMS_TOO_SHORT,

    /** The estimate of the variance is negative, as an unbiased one can be in a small sample, so it has no root. */
    NEGATIVE_VARIANCE
}
