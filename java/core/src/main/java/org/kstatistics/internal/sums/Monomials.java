package org.kstatistics.internal.sums;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kstatistics.internal.numbers.Integers;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.partitions.Box;
import org.kstatistics.internal.partitions.Index;

/**
 * The monomials whose sums over the data are kept. They form a tree, numbered depth first from the constant 0: each is
 * its parent times one variable, so that one multiplication yields it.
 */
public final class Monomials {
    private final int[] bounds;
    private final int[] used;
    private final int order;
    private final int[] degrees;
    private final int[] variables;
    private final Map<Long, Integer> children = new HashMap<>();

    private Monomials(Index bound, int order, boolean onlyPath) {
        this.bounds = bound.toArray();
        this.used = bound.support();
        this.order = order;
        List<int[]> nodes = new ArrayList<>(List.of(new int[2]));
        int[] exponents = new int[bounds.length];
        int[] path = new int[order + 1];
        int depth = 0;
        int variable = 0;
        while (depth > 0 || variable < bounds.length && order > 0) {
            if (depth == order || variable == bounds.length) {
                if (onlyPath) {
                    break;
                }
                variable = nodes.get(path[depth--])[1];
                exponents[variable++]--;
            } else if (exponents[variable] == bounds[variable]) {
                variable++;
            } else {
                children.put(key(path[depth], variable), nodes.size());
                path[++depth] = nodes.size();
                nodes.add(new int[] {depth, variable});
                exponents[variable]++;
            }
        }
        this.degrees = new int[nodes.size()];
        this.variables = new int[nodes.size()];
        for (int m = 0; m < degrees.length; m++) {
            degrees[m] = nodes.get(m)[0];
            variables[m] = nodes.get(m)[1];
        }
    }

    /** Those with no exponent past the bound, and no degree past the order. */
    public static Monomials upTo(Index bound, int order) {
        int used = bound.support().length;
        double count = Math.min(Box.cells(bound), Integers.roughBinomial((double) used + order, used));
        Limit.ENTRIES.require("Keeping the power sums of order " + order + " in " + used + " variables", count);
        return new Monomials(bound, order, false);
    }

    /** All of degree up to the order. */
    public static Monomials ofDegree(int variables, int order) {
        Limit.ENTRIES.require("Keeping the power sums of " + variables + " variables", variables);
        int[] bounds = new int[variables];
        Arrays.fill(bounds, order);
        return upTo(Index.of(bounds), order);
    }

    /** Only those on the way to one monomial, which comes last. */
    static Monomials leadingTo(Index exponents) {
        return new Monomials(exponents, (int) exponents.order(), true);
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
    int[] used() {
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
    int find(int[] ofVariables, Index exponents) {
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
