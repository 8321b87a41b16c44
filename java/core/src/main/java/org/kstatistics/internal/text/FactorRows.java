package org.kstatistics.internal.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

    private static final Pattern WHOLE_FACTOR =
            Pattern.compile("\\(([\\p{L}\\d,]++)(?:\\^(?!1\\))([1-9]\\d{0,8}))?\\)");

    private FactorRows() {}

    /** A term's coefficient goes with its first factor. */
    public static Cursor<List<String>> of(Poly polynomial) {
        if (polynomial.spelling() == Spelling.FORMULA) {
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
    public static Poly toPolynomial(Cursor<List<String>> rows, Function<String, FractionOrDouble> evaluate) {
        Map<String, Term> terms = new LinkedHashMap<>();
        Map<List<String>, Factor> shared = new HashMap<>();
        rows.forEach(row -> {
            Term term = terms.computeIfAbsent(row.get(0), unseen -> new Term(FractionOrDouble.ONE, new ArrayList<>()));
            if (!row.get(2).isEmpty()) {
                term.factors()
                        .add(shared.computeIfAbsent(
                                row.subList(2, FIELDS),
                                unseen -> new Factor(row.get(2), row.get(3), power(row.get(4)), false)));
            }
            Term product = term.times(evaluate.apply(row.get(1)));
            Limit.DIGITS.require("A term's coefficient", product.coefficient().digits());
            terms.put(row.get(0), product);
        });
        // Each term is let go as it is collected, so that the heap holds it only once.
        Cursor<String> numbers = Cursor.over(List.copyOf(terms.keySet())).tracked(terms.size());
        return Poly.of(Term.collect(numbers.map(terms::remove).map(Term::tidied)), Spelling.STANDARD);
    }

    /**
     * Rows may hold a whole factor such as (p1^2) as their name. This reads it as a power of p1, with the same text.
     */
    public static Term withPowersRead(Term term) {
        return new Term(
                term.coefficient(),
                term.factors().stream()
                        .map(factor -> {
                            Matcher whole = WHOLE_FACTOR.matcher(factor.variable());
                            return factor.power() == 1 && whole.matches()
                                    ? new Factor(
                                            whole.group(1),
                                            "",
                                            whole.group(2) == null ? 1 : power(whole.group(2)),
                                            true)
                                    : factor;
                        })
                        .toList());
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
