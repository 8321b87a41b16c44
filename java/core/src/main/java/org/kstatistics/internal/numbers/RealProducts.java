package org.kstatistics.internal.numbers;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A sum of products of real balls. The terms are collected first, so that the largest sets one fixed point for all,
 * and those too small to reach it are never multiplied.
 *
 * <p>(a +- r) (b +- s) is within r (|b| + s) + s (|a| + r) of a b, and cutting a b at the fixed point loses less than
 * one unit.
 */
final class RealProducts {
    private final int precision;

    private RealBall[] factors = new RealBall[8];
    private int count;

    /** The sum of the terms that are not finite. */
    private double special;

    private boolean undecided;

    RealProducts(int precision) {
        this.precision = precision;
    }

    void add(RealBall left, RealBall right) {
        if (!left.isFinite() || !right.isFinite()) {
            addNonFinite(left, right);
        } else if (left != RealBall.ZERO && right != RealBall.ZERO) {
            if (count == factors.length) {
                factors = Arrays.copyOf(factors, 2 * count);
            }
            factors[count++] = left;
            factors[count++] = right;
        }
    }

    private void addNonFinite(RealBall left, RealBall right) {
        boolean holdsNaN = Double.isNaN(left.direction()) || Double.isNaN(right.direction());
        if (holdsNaN || left.hasSureSign() && right.hasSureSign()) {
            special += left.direction() * right.direction();
        } else {
            undecided = true;
        }
    }

    /** Returns the sum, and starts the next. */
    RealBall take(Budget.Pace pace) {
        RealBall sum = undecided && !Double.isNaN(special)
                ? RealBall.UNDECIDED
                : special != 0 ? RealBall.of(special) : count == 0 ? RealBall.ZERO : finiteSum(pace);
        count = 0;
        special = 0;
        undecided = false;
        return sum;
    }

    private RealBall finiteSum(Budget.Pace pace) {
        long unit = fixedPoint();
        BigInteger sum = BigInteger.ZERO;
        double error = 0;
        for (int i = 0; i < count; i += 2) {
            pace.step();
            RealBall left = factors[i];
            RealBall right = factors[i + 1];
            if (left.top + right.top <= unit) {
                error += RealBall.scaledUp(1, left.top + right.top - unit);
                continue;
            }
            BigInteger product = left.middle.multiply(right.middle);
            int dropped = (int) (unit - left.exponent - right.exponent);
            if (dropped > 0 && product.getLowestSetBit() < dropped) {
                error++;
            }
            error += carried(left, right, unit) + carried(right, left, unit);
            sum = sum.add(product.shiftRight(dropped));
        }
        return RealBall.of(sum, error * RealBall.UPWARD, unit);
    }

    /** The error of one factor times the size of the other, in units of the fixed point. */
    private static double carried(RealBall factor, RealBall other, long unit) {
        return factor.radius == 0
                ? 0
                : RealBall.scaledUp(factor.radius * other.magnitude, factor.exponent + other.top - unit);
    }

    /** As low as the precision allows, but not below the last bit of every term, nor far below the errors. */
    private long fixedPoint() {
        long highest = Long.MIN_VALUE;
        long error = Long.MIN_VALUE;
        long lowest = Long.MAX_VALUE;
        for (int i = 0; i < count; i += 2) {
            RealBall left = factors[i];
            RealBall right = factors[i + 1];
            highest = Math.max(highest, left.top + right.top);
            error = Math.max(error, Math.max(left.errorTop() + right.top, left.top + right.errorTop()));
            lowest = Math.min(lowest, left.exponent + right.exponent);
        }
        return Math.max(lowest, Math.max(highest - precision, error - RealBall.RADIUS_BITS));
    }
}
