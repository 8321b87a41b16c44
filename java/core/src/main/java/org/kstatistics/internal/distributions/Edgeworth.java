package org.kstatistics.internal.distributions;

import java.math.BigInteger;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.gamma.Erfcx;
import org.kstatistics.internal.numbers.WideNumber;

/**
 * The Edgeworth series. With P the exponential of {@link Standardised} less 1, and He(j - 1) in the place of each u^j,
 * the distribution function at the score z is Phi(z) - phi(z) P(z). The density is its derivative.
 */
public final class Edgeworth {
    private static final double NORMAL_PEAK = 0.3989422804014327;
    private static final double ROOT_OF_HALF = Math.sqrt(0.5);

    /** The normal density is then below 2^-1500000000, which no polynomial that fits in memory makes up for. */
    private static final double FARTHEST_SCORE = 46_000;

    private static final int LOWEST_EXPONENT = -1100;

    private final Standardised cumulants;
    private final RoundedPolynomial correction;

    /** The density over the normal one. */
    private final RoundedPolynomial ratio;

    private final Slope slope;
    private final int deviationExponent;
    private final double scaledPeak;

    /** For cumulants from order 1. */
    public Edgeworth(double[] fromOrderOne) {
        cumulants = new Standardised(fromOrderOne);
        double terms = cumulants.terms();
        cumulants.require("Edgeworth", terms * terms * (terms / 2 + 30), terms * terms / 2);
        ExactPolynomial sum = cumulants.sum(cumulants.exponential()).withLowerHermites();
        BigInteger denominator = cumulants.denominator();
        correction = new RoundedPolynomial(sum, denominator);
        ExactPolynomial exactRatio =
                ExactPolynomial.ONE.times(denominator).plus(sum.derivative(1).negate());
        ratio = new RoundedPolynomial(exactRatio, denominator);
        slope = new Slope(exactRatio);
        double deviation = cumulants.deviation().doubleValue();
        deviationExponent = Math.getExponent(deviation);
        scaledPeak = NORMAL_PEAK / Math.scalb(deviation, -deviationExponent);
    }

    /** The density. A negative value is noted. */
    public double density(double x, Faults faults) {
        DD z = cumulants.score(x);
        if (!(Math.abs(z.hi()) < FARTHEST_SCORE)) {
            return Double.isNaN(x) ? x : 0;
        }
        double density = times(ratio, z, bell(z), -deviationExponent) * scaledPeak;
        if (density < 0) {
            faults.outOfRange(x);
        }
        return density;
    }

    /** The probability of a tail. A value outside [0, 1] is noted, and so is a fall between the mean and x. */
    public double probability(double x, boolean lowerTail, Faults faults) {
        DD z = cumulants.score(x);
        boolean nearerTail = lowerTail == x < cumulants.mean();
        if (!(Math.abs(z.hi()) < FARTHEST_SCORE)) {
            return Double.isNaN(x) ? x : nearerTail ? 0 : 1;
        }
        Scaled bell = bell(z);
        double normal = Math.scalb(Erfcx.value(Math.abs(z.hi()) * ROOT_OF_HALF) / 2 * bell.fraction, bell.exponent);
        double corrected = times(correction, z, bell, 0) * NORMAL_PEAK;
        double tail = x < cumulants.mean() ? normal - corrected : normal + corrected;
        double probability = nearerTail ? tail : 1 - tail;
        if (probability < 0 || probability > 1) {
            faults.outOfRange(x);
        }
        // Where the value has rounded to 0 or 1, no fall shows in it.
        if (probability != 0 && probability != 1 && slope.fallsUpTo(z.hi())) {
            faults.falls(x);
        }
        return probability;
    }

    /** A fraction near 1 times a power of two. */
    private record Scaled(double fraction, int exponent) {}

    /** exp(-z^2 / 2), whose exponent stays apart so that a large factor can still make up for it. */
    private static Scaled bell(DD z) {
        DD logarithm = z.square().multiply(-0.5);
        int exponent = (int) (logarithm.hi() / WideNumber.LOG_2.hi());
        return new Scaled(
                Math.exp(logarithm.subtract(WideNumber.LOG_2.multiply(exponent)).hi()), exponent);
    }

    private static double times(RoundedPolynomial polynomial, DD z, Scaled bell, int shift) {
        int exponent = bell.exponent + shift;
        return polynomial.exponentBound(z.hi()) + exponent < LOWEST_EXPONENT
                ? 0
                : polynomial.at(z, exponent) * bell.fraction;
    }
}
