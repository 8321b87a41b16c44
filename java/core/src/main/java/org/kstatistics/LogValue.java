package org.kstatistics;

/**
 * The number sign * exp(log), which may be too large or too small for a double: the result of {@link
 * KStatistics#logBellPol}. If no argument was negative, the logarithm is off by at most a unit in its last place plus
 * 2e-16. With both signs, terms can cancel, and {@code error} says how far the number can be trusted.
 *
 * @param log the natural logarithm of the magnitude; minus infinity for zero
 * @param sign -1, 0 or 1; 0 also if the logarithm is NaN
 * @param error an estimate of the number's relative error, if each given logarithm is off by a unit in its last place.
 *     From 1 on, not even the sign is sure
 */
public record LogValue(double log, int sign, double error) {}
