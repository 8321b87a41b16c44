/**
 * The one door to tables of estimates. A {@link org.kstatistics.internal.tables.Request} meets columns, groups, windows
 * or sums, and gives {@link org.kstatistics.internal.tables.Results}. It may use {@code estimators}, {@code sums},
 * {@code partitions} and {@code numbers}.
 */
package org.kstatistics.internal.tables;
