package org.kstatistics;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.kstatistics.internal.polynomials.Poly;
import org.kstatistics.internal.text.Brackets;
import org.kstatistics.internal.text.Latex;
import org.kstatistics.internal.text.PolyParser;
import org.kstatistics.internal.text.PolyWriter;

/**
 * A polynomial with exact coefficients, such as {@code 3(y2^2) + 4(y1)(y3)}. It is immutable, and safe across threads.
 * Its terms are made as they are read and are not stored, so each method takes time in proportion to their number.
 *
 * <p>Variables are named as in the text: {@code y1}, {@code g[1,0]}, {@code n}. Two kinds of formula have denominators.
 * A {@linkplain KStatistics#kFormula(int...) k-statistic} is a polynomial over n (n - 1) ..., and its {@link #terms}
 * are those of the numerator. In a {@linkplain KStatistics#samplingCumulant(int...) sampling cumulant} each term has
 * its own denominator, which shows as negative powers of {@code n} or of a sum such as {@code (n - 1)}.
 */
public final class Polynomial {
    private static final int CHARACTERS_HASHED = 1000;

    private final Poly poly;

    /**
     * A coefficient times powers of variables.
     *
     * @param coefficient the exact coefficient
     * @param powers the power of each variable, in the order in which they are written
     */
    public record Term(BigFraction coefficient, Map<String, Integer> powers) {
        /** Copies the powers. */
        public Term {
            powers = Collections.unmodifiableMap(new LinkedHashMap<>(powers));
        }
    }

    Polynomial(Poly poly) {
        this.poly = poly;
    }

    Poly poly() {
        return poly;
    }

    /**
     * Reads the text of any polynomial or formula of this library; {@link #toString} gives the same text back. A
     * product may also be written with {@code *}. A coefficient with a decimal point or an exponent is read as a
     * double, and any other is exact. The text is never run as code.
     *
     * @throws IllegalArgumentException if the text is not such a polynomial
     */
    public static Polynomial parse(String text) {
        Poly parsed = PolyParser.parse(text);
        parsed.terms().forEach(checked -> {});
        return new Polynomial(Brackets.added(parsed));
    }

    /**
     * The sum of the terms. Those with the same powers are added at the place of the first, and zeros are dropped.
     *
     * @throws IllegalArgumentException if a name is not one that {@link #parse} reads, such as y1 or g[1,0]
     */
    public static Polynomial of(List<Term> terms) {
        return new Polynomial(Terms.sum(terms));
    }

    /**
     * The terms in the order of the text, as a lazy stream. It throws an {@link IllegalArgumentException} if it meets a
     * coefficient that is infinite or NaN.
     */
    public Stream<Term> terms() {
        return poly.terms().stream().map(Terms::exposed);
    }

    /** The names of the variables that {@link #evaluate} needs, in order of first appearance. */
    public List<String> variables() {
        Set<String> variables = new LinkedHashSet<>();
        poly.terms().forEach(term -> term.factors().forEach(factor -> variables.add(factor.variable())));
        poly.denominator(1).forEach(factor -> variables.add(factor.variable()));
        return List.copyOf(variables);
    }

    /**
     * Replaces some variables by numbers, exactly, and sums equal terms. A {@code BigFraction}, {@code BigDecimal},
     * {@code BigInteger} or {@code Long} is not rounded to a double. If a value is a double that is not whole, the
     * result's text shows 15 digits of each coefficient, but its {@link #terms} are still exact.
     *
     * @param values a number for each variable to replace; other names are ignored
     * @throws IllegalArgumentException if a value is not finite, or makes a denominator zero
     */
    public Polynomial substitute(Map<String, ? extends Number> values) {
        return new Polynomial(Terms.substituted(poly, values));
    }

    /**
     * The value of the polynomial. Each number is taken as a double, the polynomial is computed exactly from those, and
     * the result is rounded once. NaN, infinities and division by zero act as in floating point. For exact fractions as
     * values, use {@link #substitute}.
     *
     * @param values a number for each of the {@link #variables}; other names are ignored
     * @throws IllegalArgumentException if a variable has no value
     */
    public double evaluate(Map<String, ? extends Number> values) {
        return poly.evaluate(variable -> {
            Number value = values.get(variable);
            if (value == null) {
                throw new IllegalArgumentException("The variable " + variable + " has no value");
            }
            return value.doubleValue();
        });
    }

    /** The polynomial for LaTeX's mathematics mode, such as {@code 3 y_{2}^{2} + 4 y_{1} y_{3}}. */
    public String toLatex() {
        return Latex.of(poly);
    }

    /**
     * Whether the other is a polynomial with the same {@linkplain #toString text}. This is not equality in the sense of
     * algebra: {@code x + y} differs from {@code y + x}, and where the text has decimals, coefficients that agree to
     * their 15 digits count as equal. To compare coefficients exactly, compare the {@link #terms}.
     */
    @Override
    public boolean equals(Object other) {
        return this == other || other instanceof Polynomial that && PolyWriter.sameText(poly, that.poly);
    }

    /** A hash of the start of the text, so that it is quick for any polynomial. */
    @Override
    public int hashCode() {
        return PolyWriter.start(poly, CHARACTERS_HASHED).hashCode();
    }

    /** The text that the R function of the same name returns. That of the zero polynomial is empty. */
    @Override
    public String toString() {
        return PolyWriter.text(poly);
    }
}
