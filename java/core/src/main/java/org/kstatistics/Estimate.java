package org.kstatistics;

/**
 * A k-statistic, or an estimate of another {@link EstimateType type}, with its standard error.
 *
 * @param order the order of what is estimated
 * @param value the estimate; NaN with fewer than {@code order} observations
 * @param standardError the root of the unbiased estimate of its variance; NaN where that is negative, or with fewer
 *     than {@code 2 * order} observations
 */
public record Estimate(int order, double value, double standardError) {}
