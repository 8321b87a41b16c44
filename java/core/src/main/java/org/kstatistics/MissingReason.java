package org.kstatistics;

/**
 * The reason why {@link Estimates} lack an estimate or a standard error. If several reasons apply, the one that is
 * declared first is given.
 */
public enum MissingReason {
    /** No standard errors were requested: the estimation has {@link ErrorType#NONE}. */
    NOT_REQUESTED,

    /**
     * There are too few observations. An estimate of order r needs r of them, and its empirical standard error needs
     * 2r, with one exception for {@link EstimateType#STANDARDISED}.
     */
    TOO_FEW_DATA,

    /** The data hold NaN or an infinity. */
    NON_FINITE_DATA,

    /** All the values are equal, so a standardised estimate would divide by a standard deviation of zero. */
    CONSTANT_DATA,

    /** The order of the accumulator is lower than {@link ErrorType#EMPIRICAL} needs. */
    SUMS_TOO_SHORT,

    /**
     * The estimated variance of the estimator is negative, so it has no square root. An unbiased estimate of a variance
     * can be negative in a small sample.
     */
    NEGATIVE_VARIANCE
}
