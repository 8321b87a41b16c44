package org.kstatistics.internal.numbers;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/**
 * A vector of real or complex doubles. The arrays are shared, not copied.
 *
 * @param real the real parts
 * @param imaginary the imaginary parts, or null for real values
 */
public record Doubles(double[] real, double[] imaginary) {
    public static Doubles of(double... real) {
        return new Doubles(real, null);
    }

    public static Doubles of(Complex... values) {
        return new Doubles(
                Arrays.stream(values).mapToDouble(Complex::getReal).toArray(),
                Arrays.stream(values).mapToDouble(Complex::getImaginary).toArray());
    }

    public int length() {
        return real.length;
    }

    public boolean isComplex() {
        return imaginary != null;
    }

    public double imaginary(int i) {
        return isComplex() ? imaginary[i] : 0;
    }

    public Complex complex(int i) {
        return Complex.ofCartesian(real[i], imaginary(i));
    }
}
