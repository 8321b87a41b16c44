/**
 * Estimates many samples in one call: columns, groups and windows. It may use {@code estimators}, {@code sums}, {@code
 * partitions} and {@code numbers}.
 */
package org.kstatistics.internal.tables;
