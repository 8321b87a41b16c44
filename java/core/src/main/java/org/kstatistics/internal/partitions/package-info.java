/**
 * Multi-indices, the listing and counting of their partitions, and the recurrences between moments and cumulants. It
 * may use {@code numbers}.
 */
package org.kstatistics.internal.partitions;
