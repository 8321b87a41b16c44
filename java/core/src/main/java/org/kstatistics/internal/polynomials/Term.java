package org.kstatistics.internal.polynomials;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kstatistics.internal.numbers.FractionOrDouble;
import org.kstatistics.internal.partitions.Cursor;

/** A coefficient times factors, in the order in which they are written. */
public record Term(FractionOrDouble coefficient, List<Factor> factors) {
    /** A comma precedes every digit, so comparing whole subscripts compares them entry by entry. */
    private static final Comparator<Factor> BY_SUBSCRIPT = Comparator.comparing(Factor::subscript);

    static Term of(BigInteger coefficient, List<Factor> factors) {
        return new Term(FractionOrDouble.of(coefficient), factors);
    }

    /** Puts the factors of each name into text order within the places that they hold, and merges equal ones. */
    public Term tidied() {
        Map<String, List<Factor>> byName = new HashMap<>();
        for (Factor factor : factors) {
            byName.computeIfAbsent(factor.name(), name -> new ArrayList<>()).add(factor);
        }
        byName.values().forEach(named -> named.sort(BY_SUBSCRIPT.reversed()));
        Map<String, Factor> merged = new LinkedHashMap<>();
        for (Factor place : factors) {
            List<Factor> named = byName.get(place.name());
            Factor factor = named.remove(named.size() - 1);
            merged.merge(
                    factor.variable(), factor, (first, next) -> first.withPower((long) first.power() + next.power()));
        }
        merged.values().removeIf(factor -> factor.power() == 0);
        return new Term(coefficient, List.copyOf(merged.values()));
    }

    /** Sums terms with the same factors at the place of the first, and drops those that vanish. */
    public static List<Term> collect(Cursor<Term> terms) {
        Map<List<Factor>, FractionOrDouble> sums = new LinkedHashMap<>();
        terms.forEach(term -> sums.merge(term.factors, term.coefficient, FractionOrDouble::add));
        List<Term> collected = new ArrayList<>();
        sums.forEach((factors, sum) -> {
            if (sum.signum() != 0) {
                collected.add(new Term(sum, factors));
            }
        });
        return collected;
    }
}
