package org.kstatistics;

/**
 * A k-statistic with its standard error.
 *
 * @param order the order of the cumulant
 * @param value the k-statistic; NaN with fewer than {@code order} observations
 * @param standardError the root of the unbiased estimate of its variance; NaN where that is negative, or with fewer
 *     than {@code 2 * order} observations
 */
public record Estimate(int order, double value, double standardError) {}
