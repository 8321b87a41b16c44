package org.kstatistics.internal.sums;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Heap;
import org.kstatistics.internal.numbers.Integers;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.partitions.Box;
import org.kstatistics.internal.partitions.Index;

/**
 * The monomials whose sums over the data are kept. They are numbered in dictionary order, from the constant as 0: to
 * order 2 in two variables they are 1, x, x^2, x y, y and y^2. Each is an earlier one, its parent, times one variable,
 * so one multiplication yields it.
 */
public final class Monomials {
    private static final double BYTES_EACH = 120;

    private final int[] bounds;
    private final int[] used;
    private final int order;
    private final int[] degrees;
    private final int[] variables;
    private final Map<Long, Integer> children = new HashMap<>();

    /** From the degree and the last variable of each monomial, depth first. */
    private Monomials(Index bound, int order, List<int[]> nodes) {
        this.bounds = bound.toArray();
        this.used = bound.support();
        this.order = order;
        this.degrees = new int[nodes.size() + 1];
        this.variables = new int[degrees.length];
        int[] path = new int[order + 1];
        for (int m = 1; m < degrees.length; m++) {
            degrees[m] = nodes.get(m - 1)[0];
            variables[m] = nodes.get(m - 1)[1];
            children.put(key(path[degrees[m] - 1], variables[m]), m);
            path[degrees[m]] = m;
        }
    }

    private static Monomials walk(Index bound, int order, boolean onlyPath) {
        Budget budget = Budget.current();
        List<int[]> nodes = new ArrayList<>();
        int[] exponents = new int[bound.length()];
        int[] path = new int[order + 1];
        int depth = 0;
        int variable = 0;
        while (depth > 0 || variable < exponents.length && order > 0) {
            if (depth == order || variable == exponents.length) {
                if (onlyPath) {
                    break;
                }
                budget.checkpoint();
                variable = path[depth--];
                exponents[variable++]--;
            } else if (exponents[variable] == bound.get(variable)) {
                variable++;
            } else {
                path[++depth] = variable;
                nodes.add(new int[] {depth, variable});
                exponents[variable]++;
            }
        }
        return new Monomials(bound, order, nodes);
    }

    /** Those that divide one of the given monomials, each of which is its ascending list of variables. */
    public static Monomials dividing(List<int[]> monomials, int variables) {
        Set<int[]> divisors = new TreeSet<>(Arrays::compare);
        monomials.forEach(monomial -> addDivisors(monomial, divisors));
        int[] bounds = new int[variables];
        int order = 0;
        List<int[]> nodes = new ArrayList<>();
        for (int[] divisor : divisors) {
            int last = divisor[divisor.length - 1];
            bounds[last] = divisor[0] == last ? divisor.length : bounds[last];
            order = Math.max(order, divisor.length);
            nodes.add(new int[] {divisor.length, last});
        }
        return new Monomials(Index.of(bounds), order, nodes);
    }

    private static void addDivisors(int[] monomial, Set<int[]> divisors) {
        if (monomial.length > 0 && divisors.add(monomial)) {
            for (int i = 0; i < monomial.length; i++) {
                int[] shorter = Arrays.copyOf(monomial, monomial.length - 1);
                System.arraycopy(monomial, i + 1, shorter, i, shorter.length - i);
                addDivisors(shorter, divisors);
            }
        }
    }

    /** Those with no exponent past the bound, and no degree past the order. */
    public static Monomials upTo(Index bound, int order) {
        int used = bound.support().length;
        double count = Math.min(Box.cells(bound), Integers.roughBinomial((double) used + order, used));
        String task = "Keeping the power sums of order " + order + " in " + used + " variables";
        Limit.ENTRIES.require(task, count);
        Heap.require(task, count * BYTES_EACH);
        return walk(bound, order, false);
    }

    /** All of degree up to the order. */
    public static Monomials ofDegree(int variables, int order) {
        Limit.ENTRIES.require("Keeping the power sums of " + variables + " variables", variables);
        int[] bounds = new int[variables];
        Arrays.fill(bounds, order);
        return upTo(Index.of(bounds), order);
    }

    /** Only the partial products of one monomial, which comes last: x, x^2 and x^2 y for x^2 y. */
    static Monomials leadingTo(Index exponents) {
        return walk(exponents, (int) exponents.order(), true);
    }

    private long key(int parent, int variable) {
        return (long) parent * bounds.length + variable;
    }

    public int size() {
        return degrees.length;
    }

    public int order() {
        return order;
    }

    public Index bound() {
        return Index.of(bounds.clone());
    }

    public int variables() {
        return bounds.length;
    }

    /** The variables that occur; do not write to the array. */
    public int[] used() {
        return used;
    }

    public int degree(int monomial) {
        return degrees[monomial];
    }

    /** The variable that multiplies the parent, which is the last monomial before this one of a lower degree. */
    int variable(int monomial) {
        return variables[monomial];
    }

    boolean isLeaf(int monomial) {
        return monomial + 1 == degrees.length || degrees[monomial + 1] <= degrees[monomial];
    }

    /** The number of the monomial with these exponents of these ascending variables. */
    public int find(int[] ofVariables, Index exponents) {
        if (used.length == 1) {
            return (int) exponents.order();
        }
        int monomial = 0;
        for (int i = 0; i < ofVariables.length; i++) {
            for (int k = 0; k < exponents.get(i); k++) {
                monomial = children.get(key(monomial, ofVariables[i]));
            }
        }
        return monomial;
    }

    /** The number here of each of the other's monomials. Empty if one is missing. */
    Optional<int[]> placesOf(Monomials other) {
        if (other.variables() != variables()) {
            return Optional.empty();
        }
        int[] places = new int[other.size()];
        int[] path = new int[other.order + 1];
        for (int m = 1; m < places.length; m++) {
            Integer place = children.get(key(path[other.degree(m) - 1], other.variable(m)));
            if (place == null) {
                return Optional.empty();
            }
            places[m] = place;
            path[other.degree(m)] = place;
        }
        return Optional.of(places);
    }

    /** The estimated steps of adding one row exactly. */
    public double exactSteps() {
        double steps = 0;
        for (int degree : degrees) {
            steps += 2 + 2 * degree;
        }
        return steps;
    }
}
