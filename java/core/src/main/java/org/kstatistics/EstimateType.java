package org.kstatistics;

/** What the estimate of each order r measures. Every one is the exact value for the given doubles, rounded once. */
public enum EstimateType {
    /** The cumulant, without bias: the k-statistic k<sub>r</sub>. */
    CUMULANT,

    /** The central moment, without bias: the h-statistic. That of order 1 is 0. */
    CENTRAL,

    /** The factorial cumulant of counts, without bias. Above order 1, those of a Poisson variable are 0. */
    FACTORIAL,

    /**
     * k<sub>r</sub> / k<sub>2</sub><sup>r/2</sup>; orders 3 and 4 are the skewness and the excess kurtosis. It needs
     * at least 2 observations, and its covariances come by the delta method from the unbiased ones of the k-statistics.
     */
    STANDARDISED
}
