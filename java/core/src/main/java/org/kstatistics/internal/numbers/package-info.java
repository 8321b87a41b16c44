/**
 * Exact numbers, their rounding, and the limits and checkpoints that bound all work. It uses no other package.
 */
package org.kstatistics.internal.numbers;
