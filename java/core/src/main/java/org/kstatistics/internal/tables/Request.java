package org.kstatistics.internal.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.kstatistics.ErrorType;
import org.kstatistics.EstimateType;
import org.kstatistics.internal.estimators.Statistic;
import org.kstatistics.internal.estimators.StatisticEvaluator;
import org.kstatistics.internal.estimators.StatisticFactory;
import org.kstatistics.internal.numbers.Heap;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.Monomials;

/**
 * Says what to estimate from each sample. The three hosts, which are the Java API, the R bridge and Spark, each make a
 * request, give it their data or sums, and read the {@link Results}.
 *
 * @param errors the kind of standard errors, or of covariances
 * @param skipsNaN whether every NaN is left out of the data
 * @param mark the particular NaN by which the host marks a missing value, such as R's NA. It is the result for a sample
 *     that is too small, and for one that holds this mark
 */
public record Request(int order, EstimateType type, ErrorType errors, Scope scope, boolean skipsNaN, double mark) {
    /** The words that {@link #typeNamed} accepts, listed for a message. */
    public static final String TYPE_NAMES = "\"cumulant\", \"central\", \"factorial\" or \"standardised\"";

    /** Which numbers are wanted. */
    public enum Scope {
        /** The estimate of the highest order alone. */
        HIGHEST_ORDER,
        /** The estimates of every order from 1 on, with their standard errors if those are requested. */
        ALL_ORDERS,
        /** The covariances of those estimates. */
        COVARIANCES
    }

    /** Refuses an order below 1, and normal-theory standard errors for a type that has none. */
    public Request {
        Objects.requireNonNull(type, "type");
        Objects.requireNonNull(errors, "errors");
        if (order < 1) {
            throw new IllegalArgumentException("The order must be at least 1, but it is " + order);
        }
        if (errors == ErrorType.NORMAL && (type == EstimateType.CENTRAL || type == EstimateType.FACTORIAL)) {
            throw new IllegalArgumentException("Standard errors for normal data are available only for the cumulant and"
                    + " standardised types, but the type is " + type.name().toLowerCase(Locale.ROOT));
        }
    }

    /** Makes a request that keeps NaN in the data, and uses Java's ordinary NaN as the mark of a missing value. */
    public Request(int order, EstimateType type, ErrorType errors, Scope scope) {
        this(order, type, errors, scope, false, Double.NaN);
    }

    /** Returns the type that R and SQL call by this word, in British or American spelling. */
    public static Optional<EstimateType> typeNamed(String word) {
        return Arrays.stream(EstimateType.values())
                .filter(type -> type.name().toLowerCase(Locale.ROOT).equals(word.replace("ized", "ised")))
                .findFirst();
    }

    /**
     * Estimates each group of each variable. The receiver gets the results in batches: first the groups of the first
     * variable in their order, then those of the second variable, and so on.
     */
    public void of(Table table, Consumer<Results> receiver) {
        of(table, 0, receiver);
    }

    /** The same for a caller that will hold {@code heldBytes} of the heap, so that less is left to work in. */
    public void of(Table table, double heldBytes, Consumer<Results> receiver) {
        TableEstimation.estimate(this, table, heldBytes, receiver);
    }

    /**
     * Estimates each variable of the sums as one sample. Every NaN that they have counted is taken as the mark. If the
     * order of the sums is too low for a standard error, that standard error is missing. If it is too low for an
     * estimate or a covariance, the request is refused.
     */
    public Results of(ExactSums sums) {
        if (scope == Scope.COVARIANCES) {
            requireAllFrom(sums);
        } else {
            requireOrder(sums, "Estimates", factory().rows(order));
        }
        return SumsEstimation.estimate(this, sums);
    }

    /** Estimates the window of each value. The receiver gets the results in batches, in the series' order. */
    public void ofWindows(double[] series, Windows windows, Consumer<Results> receiver) {
        WindowEstimation.estimate(this, series, windows, receiver);
    }

    /** The number of observations that all requested numbers need, which is also the order of the sums they need. */
    public long rowsNeeded() {
        return hasErrors() || scope == Scope.COVARIANCES
                ? factory().rows(order, order)
                : factory().rows(order);
    }

    /** Lists the power sums of one variable that the request needs, and refuses a request that would take too long. */
    public Monomials monomials() {
        return evaluator(Long.MAX_VALUE).monomials();
    }

    /** Refuses sums whose order is too low for any requested number, whatever their number of rows. */
    public void requireAllFrom(ExactSums sums) {
        String wanted = scope == Scope.COVARIANCES ? "Covariances" : hasErrors() ? "Standard errors" : "Estimates";
        requireOrder(sums, wanted, rowsNeeded());
    }

    private void requireOrder(ExactSums sums, String wanted, long needed) {
        if (sums.monomials().order() < needed) {
            throw new IllegalArgumentException(wanted + " to order " + order + " need sums of order " + needed
                    + ", but these have order " + sums.monomials().order());
        }
    }

    public boolean hasErrors() {
        return scope == Scope.ALL_ORDERS && errors != ErrorType.NONE;
    }

    StatisticFactory factory() {
        return new StatisticFactory(type, errors == ErrorType.NORMAL);
    }

    /** The number of results for one sample: its estimates and their standard errors, or its covariances. */
    public int width() {
        double entries = scope == Scope.HIGHEST_ORDER ? 1 : scope == Scope.ALL_ORDERS ? order : (double) order * order;
        double width = hasErrors() ? 2 * entries : entries;
        String task = "Listing " + order + " orders";
        Limit.ENTRIES.require(task, entries);
        Heap.require(task, width * 4 * Double.BYTES);
        return (int) width;
    }

    /**
     * Returns the evaluator for samples of at most {@code mostRows} observations. It leaves out each statistic that
     * needs more, so that asking for a high order of small samples costs nothing.
     */
    StatisticEvaluator evaluator(long mostRows) {
        long rows = Math.min(mostRows, rowsNeeded());
        return StatisticEvaluator.shared(List.of(order, type, errors, scope, rows), () -> {
            List<Statistic> statistics = statistics(rows);
            return new StatisticEvaluator(Monomials.ofDegree(1, (int) Math.max(1, rows)), statistics);
        });
    }

    private List<Statistic> statistics(long rows) {
        StatisticFactory factory = factory();
        Statistic[] all = new Statistic[width()];
        Arrays.fill(all, Statistic.UNAVAILABLE);
        int estimable = (int) Math.min(order, rows);
        // The limit is checked first, because merely listing statistics of a very high order is slow.
        boolean hasVariances = hasErrors() || scope == Scope.COVARIANCES;
        factory.requireTime(estimable, hasVariances ? (int) Math.min(order, rows / 2) : 0);
        if (scope == Scope.HIGHEST_ORDER) {
            return List.of(rows < rowsNeeded() ? Statistic.UNAVAILABLE : factory.estimate(order));
        }
        for (int r = 1; r <= estimable && factory.rows(r) <= rows; r++) {
            if (scope == Scope.ALL_ORDERS) {
                all[r - 1] = factory.estimate(r);
            }
            if (hasErrors() && factory.rows(r, r) <= rows) {
                all[order + r - 1] = factory.covariance(r, r).root();
            }
            for (int s = 1; scope == Scope.COVARIANCES && s <= r && factory.rows(r, s) <= rows; s++) {
                all[(r - 1) * order + s - 1] = factory.covariance(r, s);
                all[(s - 1) * order + r - 1] = all[(r - 1) * order + s - 1];
            }
        }
        return Arrays.asList(all);
    }
}
