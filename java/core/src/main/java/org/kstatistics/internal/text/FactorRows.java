package org.kstatistics.internal.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.kstatistics.internal.numbers.FractionOrDouble;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.partitions.Cursor;
import org.kstatistics.internal.polynomials.Factor;
import org.kstatistics.internal.polynomials.Poly;
import org.kstatistics.internal.polynomials.Spelling;
import org.kstatistics.internal.polynomials.Term;

/**
 * The editable form of a polynomial: for each factor, five strings for its term, coefficient, name, subscript and
 * power.
 */
public final class FactorRows {
    public static final int FIELDS = 5;

    private FactorRows() {}

    /** A term's coefficient goes with its first factor. */
    public static Cursor<List<String>> of(Poly polynomial) {
        if (polynomial.falling() > 0) {
            throw new IllegalArgumentException("A formula with a denominator cannot be split into factors");
        }
        AtomicLong terms = new AtomicLong();
        return polynomial.terms().flatMap(term -> {
            String number = Long.toString(terms.incrementAndGet());
            List<List<String>> rows = new ArrayList<>();
            for (Factor factor : term.factors().isEmpty() ? List.of(Factor.plain("", 1)) : term.factors()) {
                String coefficient = rows.isEmpty() ? PolyWriter.number(Spelling.FRACTIONS, term.coefficient()) : "1";
                rows.add(List.of(
                        number, coefficient, factor.name(), factor.subscript(), Integer.toString(factor.power())));
            }
            return Cursor.over(rows);
        });
    }

    /** Multiplies the rows of each term, tidies its factors, and sums equal terms. */
    public static Poly toPolynomial(List<List<String>> rows, Function<String, FractionOrDouble> evaluate) {

        Map<String, Term> terms = new LinkedHashMap<>();
        Cursor.over(rows).tracked(rows.size()).forEach(row -> {
            Term term = terms.getOrDefault(row.get(0), new Term(FractionOrDouble.ONE, new ArrayList<>()));
            if (!row.get(2).isEmpty()) {
                term.factors().add(new Factor(row.get(2), row.get(3), power(row.get(4)), false));
            }
            FractionOrDouble coefficient = term.coefficient().multiply(evaluate.apply(row.get(1)));
            Limit.DIGITS.require("A term's coefficient", coefficient.digits());
            terms.put(row.get(0), new Term(coefficient, term.factors()));
        });
        return Poly.of(
                Term.collect(Cursor.over(terms.values()).tracked(terms.size()).map(Term::tidied)), Spelling.STANDARD);
    }

    private static int power(String text) {
        try {
            return new BigDecimal(text.strip()).intValueExact();
        } catch (ArithmeticException | NumberFormatException e) {
            throw new IllegalArgumentException(
                    "A power must be a whole number below 2^31, not " + Scanner.quote(text), e);
        }
    }
}
