package org.kstatistics.rbridge.functions;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Quotient;
import org.kstatistics.rbridge.values.RValue;
import org.kstatistics.rbridge.values.Type;

/**
 * Real or complex values on their way into exact arithmetic. A result follows them in being complex, and in being NA.
 */
final class Numbers {
    private boolean complex;
    private boolean missing;

    /** The first values of a vector, or of a list of single numbers. */
    Dyadic[] read(Argument values, int count) {
        complex |= values.value().type() == Type.COMPLEX;
        Dyadic[] exact = new Dyadic[count];
        for (int i = 0; i < count; i++) {
            exact[i] = at(values, i);
        }
        return exact;
    }

    Dyadic[] read(Argument values) {
        return read(values, values.value().length());
    }

    Dyadic at(Argument values, int position) {
        boolean listed = values.isList() && values.value().get(position).length() == 1;
        RValue vector = listed ? values.value().get(position) : values.value();
        int i = listed ? 0 : position;
        if (!vector.type().isReal() && vector.type() != Type.COMPLEX || vector.isFactor()) {
            throw values.mustBe("numeric");
        }
        complex |= vector.type() == Type.COMPLEX;
        missing |= RValue.isNa(vector.number(i));
        return Dyadic.of(vector.number(i), vector.imaginary(i));
    }

    boolean isComplex() {
        return complex;
    }

    RValue write(Quotient... results) {
        if (!complex) {
            double[] reals = new double[results.length];
            for (int i = 0; i < reals.length; i++) {
                reals[i] = orNa(results[i].doubleValue());
            }
            return RValue.of(reals);
        }
        Complex[] values = new Complex[results.length];
        for (int i = 0; i < values.length; i++) {
            Complex value = results[i].complexValue();
            values[i] = Complex.ofCartesian(orNa(value.getReal()), orNa(value.getImaginary()));
        }
        return RValue.complexes(values);
    }

    RValue write(Dyadic[] results) {
        return write(Arrays.stream(results).map(Quotient::of).toArray(Quotient[]::new));
    }

    private double orNa(double value) {
        return !Double.isNaN(value) ? value : missing ? RValue.NA : Double.NaN;
    }
}
