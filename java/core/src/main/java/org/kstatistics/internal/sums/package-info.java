/**
 * Turns data into power sums, exact or with a bound on their error, and stores those. It knows no statistic, and may
 * use {@code partitions} and {@code numbers}.
 */
package org.kstatistics.internal.sums;
