package org.kstatistics.internal.numbers;

import java.math.BigInteger;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;

/** A real number that stays an exact fraction for as long as it can, and is a double after that. */
public final class FractionOrDouble {
    public static final FractionOrDouble ONE = of(BigInteger.ONE);

    private final BigFraction exact;
    private final double approximate;

    private FractionOrDouble(BigFraction exact, double approximate) {
        this.exact = exact;
        this.approximate = approximate;
    }

    public static FractionOrDouble of(BigInteger value) {
        return new FractionOrDouble(BigFraction.of(value), 0);
    }

    public static FractionOrDouble of(BigFraction value) {
        // BigFraction leaves the sign wherever it was given.
        boolean signBelow = value.getDenominator().signum() < 0;
        return new FractionOrDouble(
                signBelow
                        ? BigFraction.of(
                                value.getNumerator().negate(),
                                value.getDenominator().negate())
                        : value,
                0);
    }

    public static FractionOrDouble approximately(double value) {
        return new FractionOrDouble(null, value);
    }

    /** The result of a floating-point function: exact if it is a whole number that no rounding can have made. */
    public static FractionOrDouble computed(double value) {
        boolean whole = value == Math.rint(value) && Math.abs(value) < 0x1p53;
        return whole ? of(BigInteger.valueOf((long) value)) : approximately(value);
    }

    public boolean isExact() {
        return exact != null;
    }

    public boolean isWhole() {
        return isExact() && exact.getDenominator().equals(BigInteger.ONE);
    }

    public boolean isOne() {
        return isExact() ? isWhole() && exact.getNumerator().equals(BigInteger.ONE) : approximate == 1;
    }

    public int signum() {
        return isExact() ? exact.signum() : approximate < 0 ? -1 : approximate == 0 ? 0 : 1;
    }

    /** The value as a fraction with a positive denominator. It must be finite. */
    public BigFraction fraction() {
        return isExact() ? exact : BigFraction.from(approximate);
    }

    public double doubleValue() {
        return isExact() ? Rounding.quotient(exact.getNumerator(), exact.getDenominator(), 0) : approximate;
    }

    /** About how many decimal digits the numerator or the denominator has. */
    public double digits() {
        return isExact() ? Math.max(log10(exact.getNumerator()), log10(exact.getDenominator())) : 0;
    }

    private static double log10(BigInteger value) {
        return value.bitLength() < Long.SIZE ? Math.log10(Math.abs(value.doubleValue())) : value.bitLength() * 0.30103;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FractionOrDouble that
                && Objects.equals(exact, that.exact)
                && Double.compare(approximate, that.approximate) == 0;
    }

    @Override
    public int hashCode() {
        return isExact() ? exact.hashCode() : Double.hashCode(approximate);
    }

    public FractionOrDouble negate() {
        return isExact() ? of(exact.negate()) : approximately(-approximate);
    }

    public FractionOrDouble abs() {
        return signum() < 0 ? negate() : this;
    }

    public FractionOrDouble add(FractionOrDouble other) {
        if (isWhole() && other.isWhole()) {
            return of(exact.getNumerator().add(other.exact.getNumerator()));
        }
        return isExact() && other.isExact()
                ? of(exact.add(other.exact))
                : computed(doubleValue() + other.doubleValue());
    }

    public FractionOrDouble multiply(FractionOrDouble other) {
        if (isWhole() && other.isWhole()) {
            return of(exact.getNumerator().multiply(other.exact.getNumerator()));
        }
        return isExact() && other.isExact()
                ? of(exact.multiply(other.exact))
                : computed(doubleValue() * other.doubleValue());
    }

    /** Of an exact number, which is not zero if the power is negative. */
    public FractionOrDouble pow(int power) {
        BigInteger above = exact.getNumerator().pow(Math.abs(power));
        BigInteger below = exact.getDenominator().pow(Math.abs(power));
        return of(power < 0 ? BigFraction.of(below, above) : BigFraction.of(above, below));
    }

    public FractionOrDouble divide(FractionOrDouble other) {
        return isExact() && other.isExact() && other.signum() != 0
                ? of(exact.divide(other.exact))
                : computed(doubleValue() / other.doubleValue());
    }
}
