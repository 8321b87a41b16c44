package org.kstatistics;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.kstatistics.internal.polynomials.Poly;
import org.kstatistics.internal.text.Latex;
import org.kstatistics.internal.text.PolyWriter;

/**
 * A polynomial with exact coefficients. Immutable, and safe across threads. Terms are made as they are read, so each
 * method takes time in proportion to their number.
 *
 * <p>Variables are named as in the text: {@code y1}, {@code g[1,0]}, {@code n}. A {@linkplain KStatistics#kFormula
 * formula} is a polynomial over n (n - 1) ..., and its terms are those of the numerator.
 */
public final class Polynomial {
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

    /** The terms in the order of the text, lazily. */
    public Stream<Term> terms() {
        return poly.terms().stream().map(term -> {
            Map<String, Integer> powers = new LinkedHashMap<>();
            term.factors().forEach(factor -> powers.merge(factor.variable(), factor.power(), Integer::sum));
            return new Term(term.coefficient().fraction(), powers);
        });
    }

    /** The variables of the terms, in order of first appearance. */
    public List<String> variables() {
        return terms().flatMap(term -> term.powers().keySet().stream())
                .distinct()
                .toList();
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

    /** Polynomials are equal if their texts are. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Polynomial && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** The text that the R function of the same name returns. */
    @Override
    public String toString() {
        return PolyWriter.text(poly);
    }
}
