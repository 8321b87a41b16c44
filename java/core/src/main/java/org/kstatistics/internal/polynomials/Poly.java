package org.kstatistics.internal.polynomials;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.FractionOrDouble;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.numbers.Quotient;
import org.kstatistics.internal.partitions.Cursor;
import org.kstatistics.internal.partitions.Listing;

/**
 * An immutable polynomial whose terms are made when they are read.
 *
 * @param source starts the terms
 * @param scale unless 1, the text is {@code 1/scale( ... )} around terms that are so many times too large
 * @param falling unless 0, the terms stand over n (n - 1) ..., with so many factors
 */
public record Poly(Supplier<Cursor<Term>> source, Spelling spelling, BigInteger scale, int falling) {

    public static Poly of(List<Term> terms, Spelling spelling) {
        return new Poly(() -> Cursor.over(terms).tracked(terms.size()), spelling, BigInteger.ONE, 0);
    }

    /** Refuses at once a polynomial too large to write. */
    static Poly of(Listing<Term> terms, Spelling spelling) {
        terms.extent().requireRoom();
        return new Poly(() -> terms.source().get().tracked(terms.extent().entries()), spelling, BigInteger.ONE, 0);
    }

    public Poly scaledInText(BigInteger factor) {
        return new Poly(source, spelling, factor, falling);
    }

    public Poly overFallingFactorial(int factors) {
        return new Poly(source, spelling, scale, factors);
    }

    public Cursor<Term> terms() {
        return source.get();
    }

    /** The value where each variable, as {@link Factor#variable} spells it, has the given value; correctly rounded. */
    public double evaluate(ToDoubleFunction<String> values) {
        Map<String, Dyadic> exact = new HashMap<>();
        Function<String, Dyadic> lookUp = variable -> Dyadic.of(values.applyAsDouble(variable));
        Map<BigInteger, Dyadic> byDenominator = new HashMap<>();
        terms().forEach(term -> {
            FractionOrDouble coefficient = term.coefficient();
            Dyadic product = coefficient.isExact()
                    ? Dyadic.of(coefficient.fraction().getNumerator())
                    : Dyadic.of(coefficient.doubleValue());
            for (Factor factor : term.factors()) {
                Dyadic value = exact.computeIfAbsent(factor.variable(), lookUp);
                Limit.DIGITS.require("A power", 0.3 * factor.power() * (value.bitLength() - 1.0));
                product = product.multiply(value.pow(factor.power()));
            }
            byDenominator.merge(
                    coefficient.isExact() ? coefficient.fraction().getDenominator() : BigInteger.ONE,
                    product,
                    Dyadic::add);
        });
        Quotient sum = new Quotient(Dyadic.ZERO, BigInteger.ONE);
        for (Map.Entry<BigInteger, Dyadic> part : byDenominator.entrySet()) {
            sum = sum.add(new Quotient(part.getValue(), part.getKey()));
        }
        Dyadic divisor = Dyadic.ONE;
        for (int i = 0; i < falling; i++) {
            divisor = divisor.multiply(exact.computeIfAbsent("n", lookUp).add(Dyadic.of(-i)));
        }
        if (divisor.isZero() || !divisor.isFinite()) {
            return sum.doubleValue() / divisor.doubleValue();
        }
        Dyadic inverseScale = Dyadic.of(BigInteger.valueOf(divisor.mantissa().signum()), -divisor.exponent());
        return new Quotient(
                        sum.numerator().multiply(inverseScale),
                        sum.denominator().multiply(divisor.mantissa().abs()))
                .doubleValue();
    }
}
