package org.kstatistics.internal.numbers;

import org.apache.commons.numbers.core.DD;

/**
 * A finite real or complex number in double-double arithmetic, with an exponent of its own so that it can neither
 * overflow nor underflow. It serves the inner loop of a power sum, so it is changed in place and is seldom rescaled.
 * That makes it much quicker than a {@link Ball} or a {@link WideNumber}.
 */
public final class ScaledPair {
    /**
     * No operation errs by more than this, relative to the modulus of a product or to the moduli of two summands. With
     * e = 2^-106, a product of double-doubles is within 8 e and a sum within 4 e, so a complex product is within 17 e.
     */
    private static final double ERROR = 0x1p-101;

    /** A number is rescaled only when it leaves this range, which is so narrow that underflow costs nothing. */
    private static final double SMALLEST = 0x1p-200;

    private static final double LARGEST = 0x1p200;

    /** Dividing by 2 to this power turns any number in that range to zero, so no longer shift is needed. */
    private static final int VANISHING = 1400;

    private DD real = DD.ZERO;
    private DD imaginary = DD.ZERO;
    private long exponent;

    /** Whether anything but real numbers went in. */
    private boolean complex;

    public void set(double newReal, double newImaginary) {
        real = DD.of(newReal);
        imaginary = DD.of(newImaginary);
        complex = newImaginary != 0;
        exponent = 0;
        keepInRange();
    }

    /** Multiplies by base^power, for a positive power, and overwrites the base. Its error is that of power products. */
    public void multiplyByPower(ScaledPair base, int power) {
        for (int rest = power; rest > 1; rest /= 2) {
            if (rest % 2 == 1) {
                multiply(base);
            }
            base.multiply(base);
        }
        multiply(base);
    }

    private void multiply(ScaledPair other) {
        DD product = real.multiply(other.real);
        complex |= other.complex;
        if (complex) {
            product = product.subtract(imaginary.multiply(other.imaginary));
            imaginary = real.multiply(other.imaginary).add(imaginary.multiply(other.real));
        }
        real = product;
        exponent += other.exponent;
        keepInRange();
    }

    /** The size of the larger part. */
    private double size() {
        return Math.max(Math.abs(real.hi()), Math.abs(imaginary.hi()));
    }

    private void keepInRange() {
        double size = size();
        if (size > LARGEST || size < SMALLEST && size > 0) {
            moveTo(exponent + Math.getExponent(size));
        }
    }

    private void moveTo(long newExponent) {
        int shift = (int) Math.max(-VANISHING, Math.min(VANISHING, exponent - newExponent));
        if (shift != 0) {
            real = real.scalb(shift);
            imaginary = imaginary.scalb(shift);
        }
        exponent = newExponent;
    }

    /** A sum of such numbers, which keeps track of its error. */
    public static final class Sum {
        private final ScaledPair sum = new ScaledPair();

        /** The sum of the terms' sizes, at the sum's exponent. */
        private double sizes;

        private int terms;

        /** The term is overwritten. */
        public void add(ScaledPair term) {
            if (term.size() == 0) {
                return;
            }
            if (terms++ == 0) {
                sum.exponent = term.exponent;
            } else if (term.exponent > sum.exponent) {
                sizes = Math.scalb(sizes, (int) Math.max(-VANISHING, sum.exponent - term.exponent));
                sum.moveTo(term.exponent);
            }
            term.moveTo(sum.exponent);
            sizes += term.size();
            sum.real = sum.real.add(term.real);
            if (term.complex) {
                sum.imaginary = sum.imaginary.add(term.imaginary);
                sum.complex = true;
            }
        }

        /** Adds this, with its error, to the sum that the arithmetic is collecting, given the products in each term. */
        public void addTo(BallArithmetic arithmetic, long products) {
            // A modulus is at most sqrt(2) sizes; the rest of the factor 2 covers the errors of higher order.
            double error = 2 * sizes * ERROR * (products + terms);
            Ball scale = Ball.powerOfTwo(sum.exponent);
            arithmetic.addTerm(Ball.of(sum.real.hi(), sum.imaginary.hi()), scale);
            arithmetic.addTerm(Ball.of(sum.real.lo(), sum.imaginary.lo()), scale);
            arithmetic.addTerm(Ball.aroundZero(error, sum.complex ? error : 0), scale);
        }
    }
}
