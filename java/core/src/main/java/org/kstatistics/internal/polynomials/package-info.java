/**
 * Faà di Bruno's formula and its families, as exact terms and as values. It reads and writes no text, and may use
 * {@code partitions} and {@code numbers}.
 */
package org.kstatistics.internal.polynomials;
