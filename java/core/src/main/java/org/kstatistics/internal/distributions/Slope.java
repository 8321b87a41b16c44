package org.kstatistics.internal.distributions;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Integers;
import org.kstatistics.internal.polynomials.ExactPolynomial;

/**
 * Tells whether a series falls anywhere between the normal score 0 and another score, from a polynomial that has the
 * sign of its derivative. Not safe across threads.
 *
 * <p>On an interval, a polynomial is a weighted mean of its Bernstein coefficients, of which the first and the last are
 * its values at the ends. So it is nowhere negative if no coefficient is, and otherwise the interval is halved. The
 * arithmetic is exact, and a fall is found however narrow it is, provided that it holds a double. What has been settled
 * is kept, so that nearly every one of a million points costs two comparisons.
 */
final class Slope {
    private static final Dyadic HALF = Dyadic.of(0.5);

    private final Side below;
    private final Side above;

    Slope(ExactPolynomial derivative) {
        Dyadic[] coefficients = new Dyadic[Math.max(1, derivative.length())];
        Arrays.setAll(coefficients, derivative::coefficient);
        below = new Side(coefficients, -1);
        above = new Side(coefficients, 1);
    }

    /** Whether the derivative is negative anywhere from 0 to this finite score, both included. */
    boolean fallsUpTo(double score) {
        return (score < 0 ? below : above).fallsUpTo(Math.abs(score));
    }

    /** The scores of one sign, as distances from 0. */
    private static final class Side {
        private final Dyadic[] coefficients;
        private final int sign;

        /** The intervals that are still to be examined, with the nearest first. */
        private final Deque<Interval> unsettled = new ArrayDeque<>();

        private double risesUpTo;
        private double nearestFall;

        Side(Dyadic[] coefficients, int sign) {
            this.coefficients = coefficients;
            this.sign = sign;
            nearestFall = isNegative(coefficients[0]) ? 0 : Double.POSITIVE_INFINITY;
        }

        boolean fallsUpTo(double distance) {
            while (risesUpTo < distance && distance < nearestFall) {
                examine(unsettled.isEmpty() ? fromZeroTo(2 * Math.ceil(distance)) : unsettled.pop());
            }
            return distance >= nearestFall;
        }

        private void examine(Interval interval) {
            if (isNegative(interval.bernstein[coefficients.length - 1])) {
                nearestFall = Math.min(nearestFall, interval.end);
            }
            boolean holdsNoDouble = Math.nextUp(interval.start) >= interval.end;
            if (holdsNoDouble || Arrays.stream(interval.bernstein).noneMatch(Slope::isNegative)) {
                risesUpTo = Math.max(risesUpTo, interval.end);
            } else {
                interval.pushHalves(unsettled);
            }
        }

        /**
         * The interval from 0 to the largest power of two w within the bound, whose halves all end at doubles. With the
         * coefficients a and the degree d, Bernstein coefficient i is the sum over j of C(i, j) a(j) w^j / C(d, j).
         * Only signs matter, so all are multiplied by d!.
         */
        private Interval fromZeroTo(double bound) {
            double width = Math.scalb(1.0, Math.getExponent(bound));
            int degree = coefficients.length - 1;
            Dyadic[] bernstein = new Dyadic[degree + 1];
            Arrays.setAll(
                    bernstein,
                    j -> coefficients[j]
                            .multiply(Dyadic.of(sign * width).pow(j))
                            .multiply(Integers.factorial(j).multiply(Integers.factorial(degree - j))));
            for (int pass = 1; pass <= degree; pass++) {
                Budget.current().checkpoint();
                for (int i = degree; i >= pass; i--) {
                    bernstein[i] = bernstein[i].add(bernstein[i - 1]);
                }
            }
            return new Interval(0, width, bernstein);
        }
    }

    private record Interval(double start, double end, Dyadic[] bernstein) {
        /** By de Casteljau's algorithm: neighbours are averaged again and again, and each half takes one edge. */
        void pushHalves(Deque<Interval> stack) {
            Dyadic[] nearer = new Dyadic[bernstein.length];
            Dyadic[] farther = bernstein.clone();
            for (int pass = 0; pass < bernstein.length; pass++) {
                Budget.current().checkpoint();
                nearer[pass] = farther[0];
                for (int i = 0; i < bernstein.length - 1 - pass; i++) {
                    farther[i] = farther[i].add(farther[i + 1]).multiply(HALF);
                }
            }
            double middle = (start + end) / 2;
            stack.push(new Interval(middle, end, farther));
            stack.push(new Interval(start, middle, nearer));
        }
    }

    private static boolean isNegative(Dyadic value) {
        return value.mantissa().signum() < 0;
    }
}
