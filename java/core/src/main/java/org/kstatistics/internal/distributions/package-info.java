/**
 * What follows from cumulants: the sampling cumulants of k-statistics, and the series of Edgeworth and of Cornish and
 * Fisher. It may use {@code polynomials}, {@code partitions} and {@code numbers}.
 */
package org.kstatistics.internal.distributions;
