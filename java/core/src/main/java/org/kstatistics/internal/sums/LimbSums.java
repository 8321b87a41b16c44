package org.kstatistics.internal.sums;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.kstatistics.internal.numbers.Dyadic;

/**
 * Sums monomials of finite doubles with no rounding. A double is a 53-bit integer times a power of two, so a monomial
 * of degree k is an integer of k limbs, which are digits of 53 bits.
 *
 * <p>Each sum is an array of limbs, its window, which grows to cover the magnitudes that occur. A long has 10 bits to
 * spare, so no carry is needed for {@link #CAPACITY} rows.
 */
final class LimbSums {
    static final int CAPACITY = 1000;

    private static final int LIMB = 53;
    private static final long MASK = (1L << LIMB) - 1;
    private static final int LOWEST_EXPONENT = -1074;

    private final Monomials monomials;
    private final long[][] windows;

    /** The number of each window's first limb. */
    private final int[] starts;

    // The current row, by variable.
    private final long[] mantissas;
    private final int[] exponents;
    private final int[] signs;

    // The monomials on the path to the current one, by degree.
    private final long[][] limbs;
    private final int[] positions;
    private final int[] productSigns;

    LimbSums(Monomials monomials) {
        this.monomials = monomials;
        windows = new long[monomials.size()][];
        starts = new int[monomials.size()];
        mantissas = new long[monomials.variables()];
        exponents = new int[monomials.variables()];
        signs = new int[monomials.variables()];
        limbs = new long[monomials.order() + 2][];
        for (int degree = 0; degree < limbs.length; degree++) {
            limbs[degree] = new long[degree];
        }
        positions = new int[limbs.length];
        productSigns = new int[limbs.length];
    }

    /** Sets one finite value of the next row. */
    void set(int variable, double value) {
        long bits = Double.doubleToRawLongBits(value);
        int biased = (int) (bits >>> (LIMB - 1)) & 0x7FF;
        mantissas[variable] = bits & MASK >>> 1 | (biased == 0 ? 0 : 1L << (LIMB - 1));
        exponents[variable] = Math.max(biased - 1, 0);
        signs[variable] = value == 0 ? 0 : (int) (bits >> (Long.SIZE - 1)) | 1;
    }

    /** Adds the row so many times, at most 2^53, or takes it away for a negative weight. */
    void addRow(long weight) {
        // A weight other than 1 is the first factor, and takes a limb.
        int extra = Math.abs(weight) == 1 ? 0 : 1;
        limbs[1][0] = Math.abs(weight);
        productSigns[0] = Long.signum(weight);
        for (int m = 1; m < windows.length; m++) {
            int degree = monomials.degree(m);
            int variable = monomials.variable(m);
            int sign = productSigns[degree - 1] * signs[variable];
            productSigns[degree] = sign;
            if (sign != 0) {
                positions[degree] = positions[degree - 1] + exponents[variable];
                multiplyAndAdd(
                        m,
                        limbs[degree - 1 + extra],
                        mantissas[variable],
                        limbs[degree + extra],
                        positions[degree],
                        sign);
            }
        }
    }

    /** Adds a number of at most 53 bits and either sign, times 2^exponent, to one sum. */
    void addWord(int monomial, long word, int exponent) {
        int position = exponent - monomials.degree(monomial) * LOWEST_EXPONENT;
        int first = position / LIMB;
        int shift = position - first * LIMB;
        long[] window = window(monomial, first, first + 2);
        window[first - starts[monomial]] += word << shift & MASK;
        window[first - starts[monomial] + 1] += word >> (LIMB - shift);
    }

    private long[] window(int monomial, int from, int to) {
        long[] window = windows[monomial];
        boolean covers = window != null && from >= starts[monomial] && to <= starts[monomial] + window.length;
        return covers ? window : widen(monomial, from, to);
    }

    private void multiplyAndAdd(int monomial, long[] parent, long factor, long[] product, int position, int sign) {
        int first = position / LIMB;
        int shift = position - first * LIMB;
        long[] window = window(monomial, first, first + product.length + 1);
        int at = first - starts[monomial];
        long carry = parent.length == 0 ? factor : 0;
        long spill = 0;
        for (int i = 0; i < parent.length; i++) {
            long low = parent[i] * factor;
            long sum = (low & MASK) + carry;
            carry = (Math.multiplyHigh(parent[i], factor) << (Long.SIZE - LIMB) | low >>> LIMB) + (sum >>> LIMB);
            long limb = sum & MASK;
            product[i] = limb;
            window[at + i] += sign * (limb << shift & MASK | spill);
            spill = limb >>> (LIMB - shift);
        }
        product[parent.length] = carry;
        window[at + parent.length] += sign * (carry << shift & MASK | spill);
        window[at + product.length] += sign * (carry >>> (LIMB - shift));
    }

    private long[] widen(int monomial, int from, int to) {
        long[] old = windows[monomial] == null ? new long[0] : windows[monomial];
        int oldStart = old.length == 0 ? from : starts[monomial];
        int start = Math.min(from, oldStart);
        windows[monomial] = new long[Math.max(to, oldStart + old.length) - start];
        System.arraycopy(old, 0, windows[monomial], oldStart - start, old.length);
        starts[monomial] = start;
        return windows[monomial];
    }

    Dyadic sum(int monomial) {
        long[] window = windows[monomial];
        if (window == null) {
            return Dyadic.ZERO;
        }
        int exponent = starts[monomial] * LIMB + monomials.degree(monomial) * LOWEST_EXPONENT;
        return Dyadic.of(join(window), exponent);
    }

    /** Carries from the lowest limb up, and packs the limbs into the bytes of a big integer. */
    private static BigInteger join(long[] window) {
        byte[] bytes = new byte[(window.length + 1) * LIMB / Byte.SIZE];
        long carry = 0;
        long waiting = 0;
        int waitingBits = 0;
        for (int at = bytes.length - 1, limb = 0; at >= 0; at--) {
            if (waitingBits < Byte.SIZE) {
                carry += limb < window.length ? window[limb++] : 0;
                waiting |= (carry & MASK) << waitingBits;
                waitingBits += LIMB;
                carry >>= LIMB;
            }
            bytes[at] = (byte) waiting;
            waiting >>>= Byte.SIZE;
            waitingBits -= Byte.SIZE;
        }
        return new BigInteger(bytes);
    }

    /** Roughly the bytes of the heap that the arrays take. Each has three words besides its elements. */
    long heapBytes() {
        long words = 0;
        for (long[][] arrays : List.of(windows, limbs)) {
            for (long[] array : arrays) {
                words += array == null ? 1 : 3 + array.length;
            }
        }
        return Long.BYTES * words;
    }

    void clear() {
        for (long[] window : windows) {
            if (window != null) {
                Arrays.fill(window, 0);
            }
        }
    }
}
