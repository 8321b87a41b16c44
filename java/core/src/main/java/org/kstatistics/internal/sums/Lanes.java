package org.kstatistics.internal.sums;

import java.util.Arrays;
import org.kstatistics.internal.numbers.Dyadic;

/**
 * An array of double-double numbers, each with an error bound. Each element is called a lane, as in vector arithmetic.
 * Usually the array holds one quantity, such as the sum of squares, and each lane belongs to a different sample. The
 * true value of a lane lies within {@code error} of {@code high + low}, and those two doubles together carry about 106
 * bits.
 *
 * <p>Each operation is a short loop without a branch, which the JIT compiler turns into vector code. It works on the
 * first {@code count} lanes, or on those from {@code from} up to but excluding {@code to}. It adds its own rounding
 * error to the bound, by the rules that {@code vignettes/bounds.md} derives. After an overflow, the lane that
 * overflowed has a bound that is infinite or NaN, and the other lanes are unaffected.
 *
 * <p>A lane is normalised when {@code high} is the double nearest to {@code high + low}. The operands of a product, a
 * reciprocal or a root must be normalised.
 */
public final class Lanes {
    /**
     * The most lanes to use at once: enough to repay starting a loop, and few enough to fit the processor's nearest
     * cache.
     */
    public static final int MOST = 256;

    /** The unit roundoff: the largest relative error of rounding to a double, unless the result underflows. */
    static final double U = 0x1p-53;

    /** An absolute allowance for underflow. It is far more than all underflows in one sum of products can lose. */
    static final double UNDERFLOW = 0x1p-900;

    /** A bound on the relative rounding error of one product, reciprocal or root. */
    private static final double ROUNDING = 16 * U * U;

    final double[] high;
    final double[] low;
    final double[] error;

    public Lanes(int capacity) {
        high = new double[capacity];
        low = new double[capacity];
        error = new double[capacity];
    }

    /**
     * Returns the half-width of the interval that Ziv's rounding test uses. The error bound is doubled, because it was
     * itself rounded. The second term covers the rounding of {@code low} plus or minus this margin.
     */
    public double margin(int lane) {
        return 2 * error[lane] + 4 * U * U * Math.abs(high[lane]);
    }

    /** The true value rounds to this double or to a higher one. */
    public double lowest(int lane) {
        return high[lane] + (low[lane] - margin(lane));
    }

    /** The true value rounds to this double or to a lower one. */
    public double highest(int lane) {
        return high[lane] + (low[lane] + margin(lane));
    }

    /** Writes {@link #lowest} and {@link #highest} of the first {@code count} lanes into two arrays. */
    public void ends(double[] lowests, double[] highests, int count) {
        for (int i = 0; i < count; i++) {
            lowests[i] = lowest(i);
        }
        for (int i = 0; i < count; i++) {
            highests[i] = highest(i);
        }
    }

    /** Returns {@code high + low} exactly. */
    public Dyadic middle(int lane) {
        return Dyadic.of(high[lane]).add(Dyadic.of(low[lane]));
    }

    /** Puts the same number into every lane, rounded to a double-double. */
    public void fill(Dyadic value) {
        double first = value.doubleValue();
        double second = value.subtract(Dyadic.of(first)).doubleValue();
        Arrays.fill(high, first);
        Arrays.fill(low, second);
        Arrays.fill(error, U * Math.abs(second));
    }

    /** Puts a whole number into one lane, exactly. */
    public void set(int lane, long value) {
        double upper = value & -1L << Integer.SIZE;
        set(lane, upper, value - (long) upper, 0);
    }

    private void set(int lane, double first, double second, double bound) {
        high[lane] = first + second;
        low[lane] = lostInSum(first, second, first + second);
        error[lane] = bound;
    }

    public void set(int lane, Lanes source, int sourceLane) {
        high[lane] = source.high[sourceLane];
        low[lane] = source.low[sourceLane];
        error[lane] = source.error[sourceLane];
    }

    /** Copies the listed lanes of the source into the first lanes of this array. */
    void copy(Lanes source, int[] sourceLanes) {
        for (int lane = 0; lane < sourceLanes.length; lane++) {
            set(lane, source, sourceLanes[lane]);
        }
    }

    /** Sets each lane to its value minus its centre, exactly. It leaves the error bounds unchanged. */
    public void setDistance(double[] values, double[] centres, int count) {
        for (int i = 0; i < count; i++) {
            double value = values[i];
            double centre = centres[i];
            double distance = value - centre;
            double moved = distance - value;
            low[i] = value - (distance - moved) - (centre + moved);
            high[i] = distance;
        }
    }

    /** Sets each lane to a + b, normalised. This array may itself be {@code a} or {@code b}. */
    public void setSum(Lanes a, Lanes b, int from, int to) {
        for (int i = from; i < to; i++) {
            double rounded = 2 * (Math.abs(a.low[i]) + Math.abs(b.low[i])) + U * Math.abs(a.high[i] + b.high[i]);
            error[i] = Math.fma(U, rounded, a.error[i] + b.error[i]);
        }
        for (int i = from; i < to; i++) {
            double sum = a.high[i] + b.high[i];
            low[i] = lostInSum(a.high[i], b.high[i], sum) + (a.low[i] + b.low[i]);
            high[i] = sum;
        }
        normalise(from, to);
    }

    /** Normalises the lanes, which does not change their values. */
    public void normalise(int from, int to) {
        for (int i = from; i < to; i++) {
            double sum = high[i] + low[i];
            low[i] = lostInSum(high[i], low[i], sum);
            high[i] = sum;
        }
    }

    /** Sets each lane to the product a b, normalised. */
    public void setProduct(Lanes a, Lanes b, int count) {
        if (count == 1) {
            // For a single lane, starting the two loops would cost more than the arithmetic.
            error[0] = errorOfProduct(a, b, 0, UNDERFLOW);
            setValueOfProduct(a, b, 0);
            return;
        }
        for (int i = 0; i < count; i++) {
            error[i] = errorOfProduct(a, b, i, UNDERFLOW);
        }
        for (int i = 0; i < count; i++) {
            setValueOfProduct(a, b, i);
        }
    }

    private void setValueOfProduct(Lanes a, Lanes b, int i) {
        double first = a.high[i] * b.high[i];
        double second = lowOfProduct(a.high[i], a.low[i], b.high[i], b.low[i], first);
        double product = first + second;
        low[i] = second - (product - first);
        high[i] = product;
    }

    /**
     * Adds the product a b to each lane. A sum of products must start with {@link #setProduct}, whose bound allows for
     * the underflows of all its terms, and must end with {@link #normalise}.
     */
    public void addProduct(Lanes a, Lanes b, int count) {
        if (count == 1) {
            error[0] = errorOfProduct(a, b, 0, errorAfterAddition(0));
            addValueOfProduct(a, b, 0);
            return;
        }
        for (int i = 0; i < count; i++) {
            error[i] = errorAfterAddition(i);
        }
        for (int i = 0; i < count; i++) {
            error[i] = errorOfProduct(a, b, i, error[i]);
        }
        for (int i = 0; i < count; i++) {
            addValueOfProduct(a, b, i);
        }
    }

    private double errorAfterAddition(int i) {
        return Math.fma(2 * U, Math.fma(U, Math.abs(high[i]), Math.abs(low[i])), error[i]);
    }

    private void addValueOfProduct(Lanes a, Lanes b, int i) {
        double product = a.high[i] * b.high[i];
        double sum = high[i] + product;
        low[i] += lostInSum(high[i], product, sum) + lowOfProduct(a.high[i], a.low[i], b.high[i], b.low[i], product);
        high[i] = sum;
    }

    /** Sets each lane to 1 / a. The error bound is infinite or NaN unless a is certainly positive. */
    public void setReciprocal(Lanes a, int count) {
        for (int i = 0; i < count; i++) {
            double first = 1 / a.high[i];
            double second = first * Math.fma(-first, a.low[i], Math.fma(-first, a.high[i], 1));
            double reciprocal = first + second;
            low[i] = second - (reciprocal - first);
            high[i] = reciprocal;
        }
        for (int i = 0; i < count; i++) {
            double relative = a.error[i] / Math.max(0, a.high[i] - 2 * a.error[i]);
            error[i] = Math.fma(relative + ROUNDING, Math.abs(high[i]), UNDERFLOW);
        }
    }

    /** Sets each lane to the square root of a. The error bound is infinite or NaN unless a is certainly positive. */
    public void setRoot(Lanes a, int count) {
        for (int i = 0; i < count; i++) {
            double first = Math.sqrt(a.high[i]);
            double second = (Math.fma(-first, first, a.high[i]) + a.low[i]) / (2 * first);
            double root = first + second;
            low[i] = second - (root - first);
            high[i] = root;
        }
        for (int i = 0; i < count; i++) {
            // The residual above can underflow before it is divided by a tiny root. That loss has the same effect as an
            // error in a, so it is added to the bound of a.
            double relative = (a.error[i] + UNDERFLOW) / Math.max(0, a.high[i] - 2 * a.error[i]);
            error[i] = (relative + ROUNDING) * high[i];
        }
    }

    /** Adds the lanes of {@code terms} from {@code from} up to {@code to} to one lane, and normalises that lane. */
    public void addUp(int lane, Lanes terms, int from, int to) {
        double sum = high[lane];
        double rest = low[lane];
        double bound = error[lane];
        for (int i = from; i < to; i++) {
            double next = sum + terms.high[i];
            double added = lostInSum(sum, terms.high[i], next) + terms.low[i];
            sum = next;
            rest += added;
            bound += Math.fma(U, Math.abs(added) + Math.abs(rest), terms.error[i]);
        }
        set(lane, sum, rest, bound);
    }

    /**
     * Takes running totals of the first {@code count} terms, and writes the total up to term i into the lane {@code
     * targets[i]}. They are not normalised, so they may only be added, by {@link #setSum} or {@link #addUp}.
     *
     * @param total in its lane 0, the total before the first term, which is replaced by the total after the last
     * @param restarts whether each term starts a new total from zero
     */
    public void setRunningTotals(Lanes total, Lanes terms, int count, boolean[] restarts, int[] targets) {
        double sum = total.high[0];
        double rest = total.low[0];
        double bound = total.error[0];
        for (int i = 0; i < count; i++) {
            if (restarts[i]) {
                sum = 0;
                rest = 0;
                bound = 0;
            }
            double next = sum + terms.high[i];
            double added = lostInSum(sum, terms.high[i], next) + terms.low[i];
            sum = next;
            rest += added;
            bound += Math.fma(U, Math.abs(added) + Math.abs(rest), terms.error[i]);
            high[targets[i]] = sum;
            low[targets[i]] = rest;
            error[targets[i]] = bound;
        }
        total.set(0, this, targets[count - 1]);
    }

    /** Returns the exact rounding error of {@code sum = a + b}, by Knuth's two-sum algorithm. */
    static double lostInSum(double a, double b, double sum) {
        double moved = sum - a;
        return a - (sum - moved) + (b - moved);
    }

    /** Returns the low part of a double-double product, whose high part is {@code product = aHigh * bHigh}. */
    static double lowOfProduct(double aHigh, double aLow, double bHigh, double bLow, double product) {
        return Math.fma(aLow, bHigh, Math.fma(aHigh, bLow, Math.fma(aHigh, bHigh, -product)));
    }

    /**
     * Adds to {@code other} the error bound of a product: what the factors' errors contribute, and the product's own
     * rounding error. The two high parts are multiplied before {@link #ROUNDING} scales them down. In any other order,
     * the term could underflow to zero on a tiny factor before a huge factor brought it back into range.
     */
    private static double errorOfProduct(Lanes a, Lanes b, int i, double other) {
        double sizeOfA = Math.abs(a.high[i]);
        double sizeOfB = Math.abs(b.high[i]);
        double inherited = Math.fma(sizeOfA, b.error[i], Math.fma(sizeOfB + b.error[i], a.error[i], other));
        return Math.fma(ROUNDING, sizeOfA * sizeOfB, inherited);
    }
}
