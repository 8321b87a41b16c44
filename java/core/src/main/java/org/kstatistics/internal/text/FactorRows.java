package org.kstatistics.internal.text;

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

/** Splits a polynomial into its editable form, a row for each factor, and puts such rows together. */
public final class FactorRows {
    private static final Pattern WHOLE_FACTOR =
            Pattern.compile("\\((?<name>[\\p{L}\\d,]++)(?:\\^(?!1\\))(?<power>[1-9]\\d{0,8}))?\\)");

    private FactorRows() {}

    /** A term's coefficient goes with its first factor. */
    public static Cursor<RowText> of(Poly polynomial) {
        if (polynomial.spelling() == Spelling.FORMULA) {
            throw new IllegalArgumentException("A formula with a denominator cannot be split into factors");
        }
        AtomicLong terms = new AtomicLong();
        return polynomial.terms().flatMap(term -> {
            String number = Long.toString(terms.incrementAndGet());
            List<RowText> rows = new ArrayList<>();
            for (Factor factor : term.factors().isEmpty() ? List.of(Factor.plain("", 1)) : term.factors()) {
                String coefficient = rows.isEmpty() ? PolyWriter.number(Spelling.FRACTIONS, term.coefficient()) : "1";
                rows.add(new RowText(
                        number, coefficient, factor.name(), factor.subscript(), Integer.toString(factor.power())));
            }
            return Cursor.over(rows);
        });
    }

    /** Multiplies the rows of each term, tidies its factors, and sums equal terms. */
    public static Poly toPolynomial(Cursor<RowText> rows, Function<String, FractionOrDouble> evaluate) {
        Map<String, Term> terms = new LinkedHashMap<>();
        Map<Factor, Factor> shared = new HashMap<>();
        rows.forEach(row -> {
            Term term = terms.computeIfAbsent(row.term(), unseen -> new Term(FractionOrDouble.ONE, new ArrayList<>()));
            if (!row.variable().isEmpty()) {
                term.factors().add(shared.computeIfAbsent(row.factor(), unseen -> unseen));
            }
            Term product = term.times(evaluate.apply(row.coefficient()));
            Limit.DIGITS.require("A term's coefficient", product.coefficient().digits());
            terms.put(row.term(), product);
        });
        // Each term is let go as it is collected, so that the heap holds it only once.
        Cursor<String> numbers = Cursor.over(List.copyOf(terms.keySet())).tracked(terms.size());
        return Poly.of(Term.collect(numbers.map(terms::remove).map(Term::tidied)), Spelling.STANDARD);
    }

    /** A row may give a whole factor, such as (p1^2), as its variable. This reads that as p1 squared. */
    public static Term withPowersRead(Term term) {
        return new Term(
                term.coefficient(),
                term.factors().stream().map(FactorRows::withPowerRead).toList());
    }

    private static Factor withPowerRead(Factor factor) {
        Matcher whole = WHOLE_FACTOR.matcher(factor.variable());
        if (factor.power() != 1 || !whole.matches()) {
            return factor;
        }
        String power = whole.group("power");
        return new Factor(whole.group("name"), "", power == null ? 1 : Integer.parseInt(power), true);
    }
}
