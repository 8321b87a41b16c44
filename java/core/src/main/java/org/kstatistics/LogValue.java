package org.kstatistics;

/**
 * A number that may be too large or too small for a double. From {@link KStatistics#logBellPol} with no negative sign,
 * the logarithm is off by at most a unit in its last place plus 2e-16. With both signs terms can cancel, and the error
 * says how much is left.
 *
 * @param log the natural logarithm of its magnitude; minus infinity for zero
 * @param sign -1, 0 or 1; 0 also if the logarithm is NaN
 * @param error an estimate of the number's relative error, were each given logarithm off by a unit in its last place
 */
public record LogValue(double log, int sign, double error) {}
