package org.kstatistics;

/**
 * The quantity that is estimated at each order r. For every type, the estimate is computed exactly from the given
 * doubles and then rounded once.
 */
public enum EstimateType {
    /** The cumulant. Its unbiased estimator is the k-statistic k<sub>r</sub>. */
    CUMULANT,

    /** The central moment. Its unbiased estimator is the h-statistic, which is 0 at order 1. */
    CENTRAL,

    /**
     * The factorial cumulant, estimated without bias. It is meant for counts: the factorial cumulants of a Poisson
     * variable are 0 above order 1.
     */
    FACTORIAL,

    /**
     * The standardised cumulant, estimated by k<sub>r</sub> / k<sub>2</sub><sup>r/2</sup>. Orders 3 and 4 are the
     * skewness G<sub>1</sub> and the excess kurtosis G<sub>2</sub>, and order 1 is the standardised mean. These ratios
     * are not unbiased in general, and they need at least 2 observations. Their covariances follow by the delta method
     * from those of the k-statistics.
     *
     * <p>The standardised mean involves k<sub>2</sub>, and so needs as many observations and power sums as order 2
     * does. Its standard error for normal data is the only one that is not exact: it comes from the delta method, with
     * the variances that k<sub>1</sub> and k<sub>2</sub> have in normal data.
     */
    STANDARDISED
}
