package org.kstatistics;

/**
 * The kind of standard error that accompanies each estimate. Both kinds assume that the observations are independent,
 * so for a time series they can be several times too small.
 */
public enum ErrorType {
    /**
     * No standard errors. The estimates alone are faster to compute, and do not need power sums of twice their order.
     */
    NONE,

    /**
     * Standard errors that assume no particular distribution. Each is the square root of the unbiased estimate of the
     * estimator's variance; for the standardised type, that variance comes from the delta method. In small samples, and
     * with heavy tails, they tend to be too small.
     *
     * <p>The standard error of order r needs 2r observations, and power sums of order 2r, with one exception for {@link
     * EstimateType#STANDARDISED}.
     */
    EMPIRICAL,

    /**
     * The exact standard errors for normally distributed data, with k<sub>2</sub> in place of the population variance.
     * For the skewness and the kurtosis these are the textbook formulas, which are used to test normality. For data
     * that are not normal they can be far too small. They need no more observations or power sums than the estimate and
     * k<sub>2</sub> do.
     *
     * <p>They are available only for {@link EstimateType#CUMULANT} and {@link EstimateType#STANDARDISED}.
     */
    NORMAL
}
