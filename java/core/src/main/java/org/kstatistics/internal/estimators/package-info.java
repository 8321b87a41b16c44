/**
 * Turns power sums into statistics, each rounded once, and into their formulas. It may use {@code sums}, {@code
 * polynomials}, {@code partitions} and {@code numbers}.
 */
package org.kstatistics.internal.estimators;
