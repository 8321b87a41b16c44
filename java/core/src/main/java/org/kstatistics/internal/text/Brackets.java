package org.kstatistics.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.kstatistics.internal.polynomials.Factor;
import org.kstatistics.internal.polynomials.Poly;
import org.kstatistics.internal.polynomials.Spelling;
import org.kstatistics.internal.polynomials.Term;

/** Spells terms that came from a user so that the text reads back: x times y is {@code (x)(y)}, and not the name xy. */
public final class Brackets {
    /** A name such as e1 needs brackets after a coefficient, since 2e1 would be read as 20. */
    private static final Pattern EXPONENT = Pattern.compile("[eE]\\d");

    private Brackets() {}

    /** Brackets only what would otherwise run together. */
    public static Poly added(Poly polynomial) {
        return polynomial.map(term -> apart(term, polynomial.spelling() == Spelling.FORMULA, false));
    }

    /**
     * The polynomial of these terms, with brackets around each variable that has no subscript. If a term has a factor
     * such as (n - 1), it is spelled as a formula instead, whose spaces keep the factors apart.
     */
    public static Poly added(List<Term> terms, Spelling spelling) {
        boolean formula =
                terms.stream().flatMap(term -> term.factors().stream()).anyMatch(Factor::isSum);
        return Poly.of(terms, formula ? Spelling.FORMULA : spelling).map(term -> apart(term, formula, true));
    }

    private static Term apart(Term term, boolean spaced, boolean always) {
        if (spaced) {
            return term;
        }
        List<Factor> factors = new ArrayList<>(term.factors());
        for (int i = factors.size() - 1; i >= 0; i--) {
            Factor factor = factors.get(i);
            boolean ends = i + 1 == factors.size()
                    || factors.get(i + 1).bracketed()
                            && PolyParser.NAME_BEFORE_BRACKET
                                    .matcher(factor.name())
                                    .matches();
            if (factor.subscript().isEmpty() && (always || !ends)
                    || i == 0 && EXPONENT.matcher(factor.name()).lookingAt()) {
                factors.set(i, factor.inBrackets());
            }
        }
        return new Term(term.coefficient(), factors);
    }
}
