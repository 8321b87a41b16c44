package org.kstatistics;

import java.io.Serializable;

/**
 * A k-statistic, or an estimate of another {@link EstimateType type}, with its standard error. {@link Estimates} can
 * also say why one of them is missing.
 *
 * @param order the order of what is estimated
 * @param value the estimate; NaN with fewer than {@code order} observations
 * @param standardError its {@link ErrorType standard error}; NaN where there is none
 */
public record Estimate(int order, double value, double standardError) implements Serializable {}
