package org.kstatistics.rbridge.functions;

import java.util.ArrayList;
import java.util.List;
import org.kstatistics.internal.numbers.FractionOrDouble;
import org.kstatistics.internal.polynomials.Factor;
import org.kstatistics.internal.polynomials.Poly;
import org.kstatistics.internal.polynomials.Spelling;
import org.kstatistics.internal.polynomials.Term;
import org.kstatistics.rbridge.values.RValue;
import org.kstatistics.rbridge.values.Type;

/** Builds the R call that computes a polynomial. It holds only arithmetic, numbers and names. */
final class Expressions {
    /** R evaluates a chain of operators by recursion, so longer chains are bracketed in groups. */
    private static final int LONGEST_CHAIN = 100;

    private Expressions() {}

    /** An operand with the operator before it. */
    private record Link(String operator, RValue operand) {}

    static RValue of(Poly polynomial) {
        List<Link> terms = new ArrayList<>();
        polynomial.terms().forEach(term -> {
            boolean leading = terms.size() % LONGEST_CHAIN == 0;
            boolean negative = term.coefficient().signum() < 0;
            terms.add(new Link(negative && !leading ? "-" : "+", product(term, negative && leading)));
        });
        RValue sum = terms.isEmpty() ? RValue.of(0) : chain(terms);
        if (polynomial.falling() == 0) {
            return sum;
        }
        return RValue.call("/", bracketed(sum), bracketed(chain(links(polynomial.denominator(1)))));
    }

    private static RValue product(Term term, boolean negated) {
        List<Link> links = new ArrayList<>();
        List<Factor> above = term.above();
        FractionOrDouble size = term.coefficient().abs();
        if (size.isExact() && !size.isWhole() && size.digits() < 15) {
            links.add(new Link("*", RValue.of(size.fraction().getNumerator().doubleValue())));
            links.add(new Link("/", RValue.of(size.fraction().getDenominator().doubleValue())));
        } else if (!size.isOne() || above.isEmpty()) {
            links.add(new Link("*", RValue.of(size.doubleValue())));
        }
        links.addAll(links(above));
        if (negated) {
            links.set(0, new Link("*", RValue.call("-", links.get(0).operand())));
        }
        List<Link> below = links(term.below());
        return below.isEmpty()
                ? chain(links)
                : RValue.call("/", chain(links), below.size() > 1 ? bracketed(chain(below)) : chain(below));
    }

    private static List<Link> links(List<Factor> factors) {
        List<Link> links = new ArrayList<>();
        for (Factor factor : factors) {
            RValue base = factor.isSum()
                    ? bracketed(of(Poly.of(factor.sum(), Spelling.FORMULA)))
                    : RValue.symbol(factor.variable());
            links.add(new Link("*", factor.power() == 1 ? base : RValue.call("^", base, RValue.of(factor.power()))));
        }
        return links;
    }

    /** The first link of each group has the operator that joins the groups. */
    private static RValue chain(List<Link> links) {
        if (links.size() > LONGEST_CHAIN) {
            List<Link> groups = new ArrayList<>();
            for (int from = 0; from < links.size(); from += LONGEST_CHAIN) {
                List<Link> group = links.subList(from, Math.min(links.size(), from + LONGEST_CHAIN));
                groups.add(new Link(group.get(0).operator(), bracketed(chain(group))));
            }
            return chain(groups);
        }
        RValue chain = links.get(0).operand();
        for (Link link : links.subList(1, links.size())) {
            chain = RValue.call(link.operator(), chain, link.operand());
        }
        return chain;
    }

    private static RValue bracketed(RValue value) {
        return value.type() == Type.CALL ? RValue.call("(", value) : value;
    }
}
