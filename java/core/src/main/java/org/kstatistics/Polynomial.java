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
 * A polynomial with exact coefficients. Immutable, and safe across threads. Terms are made as they are read, so each
 * method takes time in proportion to their number.
 *
 * <p>Variables are named as in the text: {@code y1}, {@code g[1,0]}, {@code n}. A {@linkplain KStatistics#kFormula
 * formula} is a polynomial over n (n - 1) ..., and its terms are those of the numerator. Where each term has
 * a denominator of its own, that shows as negative powers, of {@code n} or of a sum such as {@code (n - 1)}.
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
     * Reads the text of any polynomial or formula of this library, and gives the same text back. A product may also be
     * written with {@code *}. A coefficient with a decimal point or an exponent is read as a double.
     *
     * @throws IllegalArgumentException if the text is anything else; it is never run as code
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
     * The terms in the order of the text, lazily. A coefficient that is not finite gives an {@link
     * IllegalArgumentException}.
     */
    public Stream<Term> terms() {
        return poly.terms().stream().map(Terms::exposed);
    }

    /** All that {@link #evaluate} needs a value for, in order of first appearance. */
    public List<String> variables() {
        Set<String> variables = new LinkedHashSet<>();
        poly.terms().forEach(term -> term.factors().forEach(factor -> variables.add(factor.variable())));
        poly.denominator(1).forEach(factor -> variables.add(factor.variable()));
        return List.copyOf(variables);
    }

    /**
     * Replaces the given variables by numbers, exactly, and sums equal terms. Other names in the map are ignored. A
     * {@code BigFraction}, {@code BigDecimal}, {@code BigInteger} or {@code Long} is not rounded to a double. After a
     * double that is not whole, the text shows 15 digits of each coefficient; {@link #terms} has them exactly.
     *
     * @throws IllegalArgumentException if a value is not finite, or makes a denominator zero
     */
    public Polynomial substitute(Map<String, ? extends Number> values) {
        return new Polynomial(Terms.substituted(poly, values));
    }

    /**
     * The exact value at the given doubles, rounded once. NaN and infinities pass through as in floating point.
     *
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

    /** Polynomials are equal if their texts are. They are compared term by term, up to the first difference. */
    @Override
    public boolean equals(Object other) {
        return this == other || other instanceof Polynomial that && PolyWriter.sameText(poly, that.poly);
    }

    /** Reads only the first few terms. */
    @Override
    public int hashCode() {
        return PolyWriter.start(poly, CHARACTERS_HASHED).hashCode();
    }

    /** The text that the R function of the same name returns. */
    @Override
    public String toString() {
        return PolyWriter.text(poly);
    }
}
