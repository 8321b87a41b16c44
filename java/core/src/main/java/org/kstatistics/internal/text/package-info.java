/**
 * Reads and writes polynomials and arithmetic, and runs no code. It may use {@code polynomials}, {@code partitions} and
 * {@code numbers}.
 */
package org.kstatistics.internal.text;
