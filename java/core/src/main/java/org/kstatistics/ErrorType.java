package org.kstatistics;

/**
 * The kind of standard error that goes with each estimate. Both kinds assume that the observations are independent. In
 * a time series they can be several times too small.
 */
public enum ErrorType {
    /** No errors. The estimates alone are quicker, and need sums of only their own order. */
    NONE,

    /**
     * From the data alone, whatever their distribution: the root of the unbiased estimate of the estimate's variance,
     * or for the standardised type that of the delta method. Order r needs 2r observations and sums of order 2r. In
     * small samples, and with heavy tails, these errors tend to be too small.
     */
    EMPIRICAL,

    /**
     * The exact errors for normal data, with k<sub>2</sub> in place of the population's variance. For the skewness and
     * the kurtosis they are the textbook's, and serve to test normality; for other data they can be far too small.
     * They need no more observations or sums than the estimate and k<sub>2</sub> do.
     *
     * <p>They are for {@link EstimateType#CUMULANT} and {@link EstimateType#STANDARDISED} only. The standardised order
     * 1 has no exact error, and takes the delta method with the normal variances of k<sub>1</sub> and k<sub>2</sub>.
     */
    NORMAL
}
