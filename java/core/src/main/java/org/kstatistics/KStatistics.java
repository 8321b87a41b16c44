package org.kstatistics;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.fraction.BigFraction;
import org.kstatistics.internal.distributions.SamplingCumulant;
import org.kstatistics.internal.estimators.Formulas;
import org.kstatistics.internal.estimators.Polykay;
import org.kstatistics.internal.numbers.Doubles;
import org.kstatistics.internal.numbers.Sequences;
import org.kstatistics.internal.partitions.BlockCounts;
import org.kstatistics.internal.partitions.Conversion;
import org.kstatistics.internal.partitions.Counts;
import org.kstatistics.internal.partitions.Index;
import org.kstatistics.internal.partitions.Partitions;
import org.kstatistics.internal.partitions.VectorPartition;
import org.kstatistics.internal.polynomials.Families;
import org.kstatistics.internal.polynomials.NestedFaaDiBruno;
import org.kstatistics.internal.sums.Sample;
import org.kstatistics.internal.sums.SinglePowerSum;
import org.kstatistics.internal.text.FactorRows;

/**
 * Unbiased estimators of cumulants, and the partitions and polynomials on which they rest. The methods have the names
 * of the functions in CRAN's kStatistics, which Di Nardo and Guarino (2022) describe. Most work needs one of five
 * calls:
 *
 * <pre>{@code
 * KStatistics.nKS(3, x);                     // one k-statistic
 * Estimation.upTo(4).of(x);                  // orders 1 to 4 with standard errors; also by group
 * KStatistics.nKM(new int[] {2, 1}, rows);   // a joint cumulant of several variables
 * KStatistics.nPS(new int[] {2, 2}, x);      // a product of cumulants
 * Accumulator.create(4).acceptAll(x);        // mergeable power sums, for data that arrive in parts
 * }</pre>
 *
 * <p>See {@link #nKS(int, double[])}, {@link Estimation}, {@link #nKM}, {@link #nPS} and {@link Accumulator}.
 *
 * <p><b>Terms.</b> A <i>multi-index</i> has a non-negative entry for each variable, and its <i>order</i> is the sum of
 * the entries. Data of several variables are given as rows, one for each observation.
 *
 * <p><b>Accuracy.</b> Unless a method says otherwise, a {@code double} result is correctly rounded: it is the double
 * nearest to the exact value for the given doubles.
 *
 * <p><b>Exceptions.</b> Besides the exceptions that each method lists, there are those of the {@linkplain
 * org.kstatistics whole package}.
 *
 * <p>All methods are thread-safe, and none modifies or keeps an array that it is given. Streams are lazy, and hold one
 * element at a time.
 */
public final class KStatistics {
    private KStatistics() {}

    /**
     * The k-statistic k<sub>r</sub> of Fisher (1930): the symmetric unbiased estimator of the cumulant of order r. With
     * n values, and m<sub>r</sub> their sample central moment of order r (with divisor n),
     *
     * <pre>
     * k1 = mean,   k2 = n m2 / (n - 1),   k3 = n^2 m3 / ((n - 1) (n - 2)).
     * </pre>
     *
     * <p>{@link #kFormula(int...)} gives the formula of any order. Summing the powers of the data takes time in
     * proportion to n r, or to n r<sup>2</sup> if exact arithmetic is needed, as it is under severe cancellation. At
     * high orders, computing the estimate from those sums takes about r<sup>3</sup> multiplications of big integers.
     *
     * @param order the order r, at least 1
     * @param data independent observations of one variable
     * @return the estimate. It is NaN if the data contain NaN, or if they contain an infinity and the order is above 1.
     * @throws IllegalArgumentException if the order is below 1, or above the number of values
     */
    public static double nKS(int order, double[] data) {
        return Polykay.ofOrder(Require.atLeast(1, "The order", order)).estimate(Sample.ofColumns(data));
    }

    /**
     * An estimate of one order and of any {@link EstimateType}. For example, the {@link EstimateType#STANDARDISED}
     * estimate of order 3 is the sample skewness G1.
     *
     * @return the estimate. It is NaN if the data contain NaN or an infinity, except that a mean can be infinite. A
     *     standardised estimate is not finite if all values are equal.
     * @throws IllegalArgumentException if the order is below 1 or above the number of values, or if a standardised
     *     estimate is requested from fewer than two values
     */
    public static double nKS(int order, double[] data, EstimateType type) {
        return Estimation.upTo(order).withType(type).highest(data);
    }

    /**
     * The multivariate k-statistic: the symmetric unbiased estimator of a joint cumulant. Orders (1, 1) give the sample
     * covariance, and (2, 1) estimate the joint cumulant of x, x and y. The time for each row is proportional to the
     * product of (order + 1) over the variables.
     *
     * @param orders an order for each variable. A variable of order 0 is ignored.
     * @param rows one row for each observation, with a value for each variable
     * @return the estimate. It is NaN if a variable of positive order contains NaN, or if it contains an infinity and
     *     the total order is above 1.
     * @throws IllegalArgumentException if an order is negative, all orders are 0, their sum is above the number of
     *     rows, or the length of a row differs from that of {@code orders}
     */
    public static double nKM(int[] orders, double[][] rows) {
        return nPM(new int[][] {orders}, rows);
    }

    /**
     * The polykay of Tukey (1956): the symmetric unbiased estimator of a product of cumulants. Orders (2, 2) estimate
     * the square of the variance, for which the square of k<sub>2</sub> would be biased.
     *
     * @param orders the order of each cumulant in the product
     * @return the estimate. It is NaN if the data contain NaN, or if they contain an infinity and the total order is
     *     above 1.
     * @throws IllegalArgumentException if {@code orders} is empty, an order is below 1, or their sum is above the
     *     number of values
     */
    public static double nPS(int[] orders, double[] data) {
        return Polykay.of(Require.univariate(orders)).estimate(Sample.ofColumns(data));
    }

    /**
     * The multivariate polykay: the symmetric unbiased estimator of a product of joint cumulants. The factors (1, 1)
     * and (2, 0) estimate cov(x, y) var(x). {@link #nKS}, {@link #nKM} and {@link #nPS} are special cases.
     *
     * @param factors a multi-index for each cumulant. A variable whose entry is 0 in all of them is ignored.
     * @param rows one row for each observation, with a value for each variable
     * @return the estimate. It is NaN if a variable that is used contains NaN, or if it contains an infinity and the
     *     total order is above 1.
     * @throws IllegalArgumentException if there is no factor, a factor is zero or has a negative entry, the factors and
     *     rows differ in length, or the total order is above the number of rows
     */
    public static double nPM(int[][] factors, double[][] rows) {
        return Polykay.of(Require.indices(factors)).estimate(Sample.ofRows(rows, factors[0].length));
    }

    /** The same as {@link #nKS(int, double[])}. As in R, the types of the arguments choose the estimator. */
    public static double nPolyk(int order, double[] data) {
        return nKS(order, data);
    }

    /** The same as {@link #nPS}: a product of cumulants of one variable. */
    public static double nPolyk(int[] orders, double[] data) {
        return nPS(orders, data);
    }

    /** The same as {@link #nKM}: one joint cumulant, with an order for each variable. */
    public static double nPolyk(int[] orders, double[][] rows) {
        return nKM(orders, rows);
    }

    /** The same as {@link #nPM}: a product of joint cumulants. */
    public static double nPolyk(int[][] factors, double[][] rows) {
        return nPM(factors, rows);
    }

    /**
     * The value of {@link #nKS(int, double[])} as an exact fraction, before it is rounded.
     *
     * @throws ArithmeticException if a value that the estimate uses is NaN or infinite
     * @throws IllegalArgumentException if {@code nKS} would throw it
     */
    public static BigFraction exactKS(int order, double[] data) {
        return exactPS(new int[] {order}, data);
    }

    /**
     * The value of {@link #nKM} as an exact fraction, before it is rounded.
     *
     * @throws ArithmeticException if a value that the estimate uses is NaN or infinite
     * @throws IllegalArgumentException if {@code nKM} would throw it
     */
    public static BigFraction exactKM(int[] orders, double[][] rows) {
        return exactPM(new int[][] {orders}, rows);
    }

    /**
     * The value of {@link #nPS} as an exact fraction, before it is rounded.
     *
     * @throws ArithmeticException if a value that the estimate uses is NaN or infinite
     * @throws IllegalArgumentException if {@code nPS} would throw it
     */
    public static BigFraction exactPS(int[] orders, double[] data) {
        return Polykay.of(Require.univariate(orders)).fraction(Sample.ofColumns(data));
    }

    /**
     * The value of {@link #nPM} as an exact fraction, before it is rounded.
     *
     * @throws ArithmeticException if a value that the estimate uses is NaN or infinite
     * @throws IllegalArgumentException if {@code nPM} would throw it
     */
    public static BigFraction exactPM(int[][] factors, double[][] rows) {
        return Polykay.of(Require.indices(factors)).fraction(Sample.ofRows(rows, factors[0].length));
    }

    /**
     * The power sum x<sub>1</sub><sup>r</sup> + ... + x<sub>n</sub><sup>r</sup>. It is correctly rounded, with one
     * exception: if the exponent is above 32, the sample is large, and the terms cancel almost completely, each power
     * is rounded to a double before it is added.
     *
     * @param exponent the exponent r. With 0, the sum is the number of values, even if some are NaN.
     * @return the sum, which is 0 for empty data. NaN and infinities propagate as in floating-point arithmetic.
     * @throws IllegalArgumentException if the exponent is negative
     */
    public static double powS(int exponent, double[] data) {
        return SinglePowerSum.of(new double[] {Require.atLeast(0, "The exponent", exponent)}, Sample.ofColumns(data));
    }

    /**
     * As {@link #powS(int, double[])}, for a real exponent. If the exponent is not an integer, each power is rounded to
     * a double before it is added, and a negative value in the data gives NaN.
     *
     * @throws IllegalArgumentException if the exponent is negative or NaN
     */
    public static double powS(double exponent, double[] data) {
        return SinglePowerSum.of(new double[] {Require.notNegative("The exponent", exponent)}, Sample.ofColumns(data));
    }

    /**
     * The multivariate power sum: exponents (2, 1) give the sum of x<sup>2</sup>y over the rows. Rounding, NaN and
     * empty data are treated as in {@link #powS(int, double[])}.
     *
     * @param exponents an exponent for each variable. A variable with the exponent 0 is ignored.
     * @throws IllegalArgumentException if there is no exponent, one is negative, or the length of a row differs from
     *     that of {@code exponents}
     */
    public static double powS(int[] exponents, double[][] rows) {
        return Values.powerSum(exponents, rows);
    }

    /**
     * The k-statistics of orders 1 to {@code order}, with their standard errors. The variance of k<sub>r</sub> is
     * estimated without bias by k<sub>r</sub><sup>2</sup> minus the polykay (r, r), and the standard error is the
     * square root of that estimate. {@link Estimation} gives the same numbers with more options, and says why a
     * standard error is missing.
     *
     * @return an estimate for each order r. Its value is NaN if there are fewer than r values. Its standard error is
     *     NaN if there are fewer than 2r values, or if the estimated variance is negative. NaN in the data makes every
     *     number NaN, and an infinity does so to every number but the mean.
     * @throws IllegalArgumentException if the order is below 1
     */
    public static List<Estimate> kStats(int order, double[] data) {
        return kStats(order, data, EstimateType.CUMULANT);
    }

    /** As {@link #kStats(int, double[])}, for central moments, factorial cumulants or standardised cumulants too. */
    public static List<Estimate> kStats(int order, double[] data, EstimateType type) {
        return Estimation.upTo(order).withType(type).of(data).toList();
    }

    /**
     * The estimated covariance matrix of the estimates of orders 1 to {@code order}. For k-statistics, the covariance
     * of k<sub>r</sub> and k<sub>s</sub> is estimated without bias by their product minus the polykay (r, s). As with
     * any such difference, an estimated variance can be negative.
     *
     * @return a matrix with the covariance of orders r and s at [r - 1][s - 1]. That entry is NaN if the data are not
     *     all finite, or if there are fewer than r + s values, with one exception for {@link
     *     EstimateType#STANDARDISED}.
     * @throws IllegalArgumentException if the order is below 1
     */
    public static double[][] kVcov(int order, double[] data, EstimateType type) {
        return Estimation.upTo(order).withType(type).covariances(data);
    }

    /**
     * The k-statistics of a rolling window. Each is identical to the k-statistic computed from the values of its window
     * alone, and the time does not grow with the length of the window.
     *
     * @param order the highest order
     * @param window the number of values in a window, or infinity for an expanding window, which starts at the first
     *     value
     * @return a matrix whose entry [i][r - 1] is the k-statistic of order r of the window that ends at value i. It is
     *     NaN until the first window is full, and if the window has fewer than r values or contains NaN. Above order 1,
     *     it is also NaN if the window contains an infinity.
     * @throws IllegalArgumentException if the order is below 1, or the window is neither a positive integer nor
     *     infinity
     */
    public static double[][] kRolling(int order, double[] series, double window) {
        return kRolling(order, series, window, EstimateType.CUMULANT, false);
    }

    /**
     * As {@link #kRolling(int, double[], double)}, for any type of estimate.
     *
     * @param skipNaN whether to leave out NaNs. A window still spans the same positions, and so has fewer values.
     */
    public static double[][] kRolling(int order, double[] series, double window, EstimateType type, boolean skipNaN) {
        Estimation estimation = Estimation.upTo(order).withType(type);
        return (skipNaN ? estimation.skippingNaN() : estimation).rowsOfWindows(series, window);
    }

    /**
     * All the multivariate k-statistics of one total order r, as a symmetric tensor. Order 2 gives the sample
     * covariance matrix, and order 3 estimates the tensor of third cumulants. With d variables, the time for each row
     * is proportional to the binomial coefficient C(r + d, d).
     *
     * @param rows one row for each observation, with a value for each variable
     * @return the tensor. An entry is NaN if {@link #nKM} would return NaN for it.
     * @throws IllegalArgumentException if the order is below 1 or above the number of rows, or the rows differ in
     *     length
     */
    public static Tensor kTensor(int order, double[][] rows) {
        return Tensor.ofRows(order, rows);
    }

    /**
     * The formula of a k-statistic or polykay, in the sample size n and the power sums s1, s2, and so on. Order 2
     * gives {@code (n s2 - s1^2) / (n (n - 1))}.
     *
     * @param orders one order for a k-statistic, or several for their polykay
     * @throws IllegalArgumentException if there is no order, or one is below 1
     */
    public static Polynomial kFormula(int... orders) {
        return new Polynomial(Formulas.of(Require.univariate(orders)));
    }

    /**
     * The formula of {@link #nPM}, in n and power sums such as {@code s[2,1]}, the sum of x<sup>2</sup>y.
     *
     * @throws IllegalArgumentException if there is no factor, one is zero or has a negative entry, or their lengths
     *     differ
     */
    public static Polynomial kFormula(int[][] factors) {
        return new Polynomial(Formulas.of(Require.indices(factors)));
    }

    /**
     * The partitions of the integer n: the ways to write it as a sum of positive integers. Each lists its parts in
     * ascending order. The partitions are sorted by their largest part, then by the second largest, and so on: 4 gives
     * [1, 1, 1, 1], [1, 1, 2], [2, 2], [1, 3] and [4].
     *
     * @throws IllegalArgumentException if n is below 1
     */
    public static Stream<int[]> intPart(int n) {
        return Partitions.ofInteger(Require.atLeast(1, "n", n)).stream();
    }

    /**
     * The partitions of a multi-index, also called multiset or vector partitions. For (2,1) they are (0,1)(1,0)(1,0),
     * (0,1)(2,0), (1,0)(1,1) and (2,1). The zero multi-index has one partition, which has no columns.
     *
     * <p>If only the last entry is non-zero, the partitions come in the order of {@link #intPart}. Otherwise both the
     * columns and the partitions are sorted entry by entry, with the entries compared as text, so that 10 precedes 2.
     * These are the orders of CRAN's kStatistics.
     *
     * @throws IllegalArgumentException if the index is empty or has a negative entry
     */
    public static Stream<Partition> mkmSet(int... index) {
        return Partitions.of(Require.index(index)).stream().map(Partition::new);
    }

    /**
     * The compositions of a multi-index: the ways to write it as an ordered sum of n columns, which may be zero. For
     * (2) and n = 2 they are (1)(1), (2)(0) and (0)(2).
     *
     * @throws IllegalArgumentException if the index is empty or has a negative entry, or n is below 1
     */
    public static Stream<List<MultiIndex>> mkT(int[] index, int n) {
        return Partitions.compositions(Require.index(index), Require.atLeast(1, "n", n)).stream()
                .map(columns -> columns.stream().map(MultiIndex::new).toList());
    }

    /**
     * The distinct permutations of a list, whose elements are compared by {@code equals}. The list [a, b, b] has three,
     * and the empty list has one.
     */
    public static <T> Stream<List<T>> nPerm(List<T> elements) {
        return Lists.permutations(elements);
    }

    /**
     * The Cartesian product: every choice of one element from each set, with the last set varying fastest. It is empty
     * if any set is empty.
     *
     * @throws IllegalArgumentException if there is no set
     */
    public static <T> Stream<List<T>> pCart(List<? extends List<? extends T>> sets) {
        return Lists.product(sets);
    }

    /**
     * Combines each entry of the first list with each entry of the second, with the second varying faster. A combined
     * entry has the elements of both, and the product of their counts.
     */
    public static <T> Stream<Counted<T>> mpCart(List<Counted<T>> first, List<Counted<T>> second) {
        return Lists.joined(first, second);
    }

    /**
     * Looks up a multiset. Returns the count of the first entry that has the same elements with the same
     * multiplicities, in any order, or 0 if there is no such entry.
     */
    public static <T> BigInteger mCoeff(List<T> elements, List<Counted<T>> entries) {
        return Lists.countOf(elements, entries);
    }

    /** The distinct elements, as compared by {@code equals}, in order of first appearance. */
    public static <T> List<T> list2Set(Collection<? extends T> elements) {
        return Lists.distinct(elements);
    }

    /**
     * The multiplicity of each distinct element, as compared by {@code equals}. The keys are in order of first
     * appearance.
     */
    public static <T> Map<T, Integer> list2m(Collection<? extends T> elements) {
        return Lists.tally(elements);
    }

    /** The distinct elements of all the entries, in order of first appearance. */
    public static <T> List<T> m2Set(List<Counted<T>> entries) {
        return Lists.distinctIn(entries);
    }

    /**
     * The number of partitions that {@link #mkmSet} lists, computed without listing them. It is 4 for (2,1), and 1 for
     * the zero multi-index.
     *
     * @throws IllegalArgumentException if the index is empty or has a negative entry
     */
    public static BigInteger countPartitions(int... index) {
        return Counts.partitions(Require.index(index));
    }

    /**
     * The number of partitions of a set into blocks of the given sizes. For example, a set of four elements can be
     * split into two pairs in {@code countP(2, 2)} = 3 ways. Sizes of 0 are ignored.
     *
     * @throws IllegalArgumentException if there is no size, or one is negative
     */
    public static BigInteger countP(int... parts) {
        return VectorPartition.sorted(Require.univariate(parts)).boundedCount();
    }

    /**
     * The number of set partitions that correspond to a partition of a multi-index. The set has distinguishable
     * elements of several kinds, and each column gives the contents of one block. If the columns sum to i, and column c
     * occurs r times, the number is i! / prod(c!<sup>r</sup> r!), where the factorial of a vector is the product of the
     * factorials of its entries.
     *
     * @param columns for each block, its number of elements of each kind. Zero columns are ignored.
     * @throws IllegalArgumentException if there is no column, an entry is negative, or the columns differ in length
     */
    public static BigInteger countP(int[][] columns) {
        return VectorPartition.sorted(Require.indices(columns)).boundedCount();
    }

    /**
     * The Stirling number of the second kind S(n, k): the number of partitions of a set of n elements into k blocks.
     * S(4, 2) is 7, S(0, 0) is 1, and S(n, k) is 0 if k is above n.
     *
     * @throws IllegalArgumentException if n or k is negative
     */
    public static BigInteger nStirling2(int n, int k) {
        return Sequences.stirling(Require.atLeast(0, "n", n), Require.atLeast(0, "k", k));
    }

    /**
     * The falling factorial n (n - 1) ... (n - k + 1). It is 1 for k = 0, and 0 for k above n.
     *
     * @throws IllegalArgumentException if n or k is negative
     */
    public static BigInteger ff(int n, int k) {
        return Values.fallingFactorial(n, k);
    }

    /**
     * The falling factorial x (x - 1) ... (x - k + 1) of a real number.
     *
     * @throws IllegalArgumentException if k is negative, x is NaN, or x is below k, which R's {@code ff} refuses too
     */
    public static double ff(double x, int k) {
        return Values.fallingFactorial(x, k);
    }

    /**
     * The multivariate Faà di Bruno's formula: a partial derivative of f(g<sub>1</sub>, ..., g<sub>n</sub>) in terms of
     * the derivatives of f and of the g's. A subscript is the order of a derivative, so the second derivative of
     * f(g(x)) is {@code f[2]g[1]^2 + f[1]g[2]}.
     *
     * @param index the order of the derivative in each variable. If all are 0, the result is the constant 1.
     * @param n the number of inner functions
     * @throws IllegalArgumentException if the index is empty or has a negative entry, or n is below 1
     */
    public static Polynomial MFB(int[] index, int n) {
        return nestedMFB(index, n);
    }

    /**
     * {@link #MFB} for a composition f(g(h(...))) of any depth.
     *
     * @param functions the number of functions at each inner level, from the outside in
     * @throws IllegalArgumentException if the index is empty or has a negative entry, there is no level, or one has no
     *     function
     */
    public static Polynomial nestedMFB(int[] index, int... functions) {
        return new Polynomial(NestedFaaDiBruno.of(Require.index(index), Require.levels(functions)));
    }

    /**
     * The generalized complete Bell polynomial: {@link #MFB} with each f[a,b,...] replaced by y1<sup>a</sup>
     * y2<sup>b</sup> .... For index (2) and n = 1 it is {@code (y^2)g[1]^2 + (y)g[2]}.
     *
     * @param n the number of inner functions, which is also the number of variables y
     * @param sameInner whether all inner functions are the same function g
     * @throws IllegalArgumentException if the index is zero or has a negative entry, or n is below 1
     */
    public static Polynomial GCBellPol(int[] index, int n, boolean sameInner) {
        return new Polynomial(Families.generalizedBell(Require.nonZero(index), Require.atLeast(1, "n", n), sameInner));
    }

    /**
     * The value of {@link #MFB} for given values of the derivatives. It is NaN if any of them is NaN.
     * {@link #assignMFB} shows which value is matched to which symbol.
     *
     * @param f the values of the symbols f[...], in reverse order of their first appearance in the formula
     * @param g the values of the symbols g[...], in order of their first appearance
     * @throws IllegalArgumentException if {@code MFB} would throw it, or an array has the wrong length
     */
    public static double e_MFB(int[] index, int n, double[] f, double[] g) {
        return Evaluation.ofFaaDiBruno(index, n).at(f, g).value();
    }

    /**
     * The value of {@link #MFB} for assignments such as {@code "f[1]=1/2, g[1]=-2"}. Each value is an arithmetic
     * expression in R's syntax. It is parsed, never run as code, and is evaluated exactly as long as every step is
     * rational. If a symbol is assigned twice, the first value is used. Symbols that are not in the formula are
     * ignored.
     *
     * @throws IllegalArgumentException if {@code MFB} would throw it, the text cannot be parsed, or a symbol has no
     *     value
     */
    public static double e_MFB(int[] index, int n, String assignments) {
        return Evaluation.ofFaaDiBruno(index, n).at(assignments).value();
    }

    /**
     * Shows how {@link #e_MFB(int[], int, double[], double[])} matches its arrays to the symbols, as text such as
     * {@code "f[1]=1, f[2]=2, g[1]=3, g[2]=4"}, with values to 15 significant digits. It corresponds to the argument
     * {@code b = TRUE} of R's {@code e_MFB}.
     *
     * @param f as in {@code e_MFB}, or an empty array to list those symbols without values
     * @throws IllegalArgumentException if {@code MFB} would throw it, or an array has the wrong length
     */
    public static String assignMFB(int[] index, int n, double[] f, double[] g) {
        return Evaluation.ofFaaDiBruno(index, n).at(f, g).assignments();
    }

    /**
     * Substitutes values into {@link #GCBellPol}. Each coefficient of the result is correctly rounded, and is NaN if it
     * involves a NaN.
     *
     * @param y the n values of the variables y, which make the result a constant; or an empty array, which leaves a
     *     polynomial in those variables
     * @param g the values of the symbols g[...], in the order of the symbols sorted as text: g[1], g[10], g[2]
     * @throws IllegalArgumentException if {@code GCBellPol} would throw it, or an array has the wrong length
     */
    public static Polynomial e_GCBellPol(int[] index, int n, double[] y, double[] g) {
        return Evaluation.ofBell(index, n).at(y, g).polynomial();
    }

    /**
     * Substitutes assignments such as {@code "y1=2, g1[1]=1/3, g2[1]=5"} into {@link #GCBellPol}. They are read as in
     * {@link #e_MFB(int[], int, String)}. Any y that is not assigned remains a variable of the result.
     *
     * @throws IllegalArgumentException if {@code GCBellPol} would throw it, the text cannot be parsed, or a symbol
     *     g[...] has no value
     */
    public static Polynomial e_GCBellPol(int[] index, int n, String assignments) {
        return Evaluation.ofBell(index, n).at(assignments).polynomial();
    }

    /** As {@link #assignMFB}, for {@link #e_GCBellPol(int[], int, double[], double[])}. */
    public static String assignGCBellPol(int[] index, int n, double[] y, double[] g) {
        return Evaluation.ofBell(index, n).at(y, g).assignments();
    }

    /**
     * Splits a polynomial into one row for each factor. The rows can be edited and given to {@link #Set2expr}, to make
     * a new family of polynomials. The first row of a term holds its coefficient. To start from text, use
     * {@link Polynomial#parse}.
     *
     * @throws IllegalArgumentException if the polynomial is a formula with a denominator
     */
    public static Stream<FactorRow> MFB2Set(Polynomial polynomial) {
        return FactorRows.of(polynomial.poly()).stream().map(FactorRow::of);
    }

    /**
     * Builds a polynomial from rows such as those of {@link #MFB2Set}. It multiplies the rows of each term, merges
     * equal factors into powers, combines like terms at the position of the first, and drops terms that are zero. An
     * empty list gives the zero polynomial.
     *
     * @throws IllegalArgumentException if a coefficient is not a valid arithmetic expression
     */
    public static Polynomial Set2expr(List<FactorRow> rows) {
        return new Polynomial(Terms.ofRows(rows));
    }

    /**
     * The complete exponential Bell polynomial: the sum over m of {@link #eBellPol(int, int)}. It has a term for each
     * partition of n, so 3 gives {@code (y1^3) + 3(y1)(y2) + (y3)}.
     *
     * @throws IllegalArgumentException if n is below 1
     */
    public static Polynomial eBellPol(int n) {
        return eBellPol(n, 0);
    }

    /**
     * The partial exponential Bell polynomial B(n, m): the n-th derivative at 0 of g(t)<sup>m</sup> / m!, where g(t) =
     * y1 t + y2 t<sup>2</sup> / 2! + ... is a power series. It has a term for each partition of n into m parts, and
     * none for m above n.
     *
     * @param m the degree, or 0 for the complete polynomial
     * @throws IllegalArgumentException if n is below 1, or m is negative
     */
    public static Polynomial eBellPol(int n, int m) {
        return new Polynomial(
                Families.exponentialBell(Index.of(Require.atLeast(1, "n", n)), Require.atLeast(0, "m", m)));
    }

    /**
     * The partial ordinary Bell polynomial: the coefficient of t<sup>n</sup> in (y1 t + y2 t<sup>2</sup> +
     * ...)<sup>m</sup>. As in CRAN's kStatistics, its text is written as 1 / n! times a sum in parentheses.
     *
     * @param m the degree, or 0 for the complete polynomial, which is the sum over all degrees
     * @throws IllegalArgumentException if n is below 1, or m is negative
     */
    public static Polynomial oBellPol(int n, int m) {
        return new Polynomial(Families.ordinaryBell(Require.atLeast(1, "n", n), Require.atLeast(0, "m", m)));
    }

    /**
     * The central Bell polynomial: {@link #eBellPol(int, int)} at (y1, 0, y3 / 4, 0, y5 / 16, ...).
     *
     * @param m the degree, or 0 for the sum over all degrees
     * @throws IllegalArgumentException if n is below 1, or m is negative
     */
    public static Polynomial centralBellPol(int n, int m) {
        return new Polynomial(Families.centralBell(Require.atLeast(1, "n", n), Require.atLeast(0, "m", m)));
    }

    /**
     * The general partition polynomial: the sum over m of a<sub>m</sub> B(n, m). For 2 it is {@code a2(y1^2) + a1(y2)}.
     *
     * @throws IllegalArgumentException if n is below 1
     */
    public static Polynomial gpPart(int n) {
        return new Polynomial(Families.generalPartition(Require.atLeast(1, "n", n)));
    }

    /**
     * The partition polynomial, whose coefficient of y<sup>k</sup> counts the partitions of n into k parts. For 4 it is
     * {@code y^4 + y^3 + 2y^2 + y}.
     *
     * @throws IllegalArgumentException if n is below 1
     */
    public static Polynomial pPart(int n) {
        return new Polynomial(Families.partitionCounts(Require.atLeast(1, "n", n)));
    }

    /**
     * A cumulant as a polynomial in the raw moments {@code m}. Order 2 gives {@code - m[1]^2 + m[2]}.
     *
     * @param index the order in each variable
     * @throws IllegalArgumentException if the index is zero or has a negative entry
     */
    public static Polynomial cum2mom(int... index) {
        return new Polynomial(Families.cumulant(Require.nonZero(index)));
    }

    /**
     * A raw moment as a polynomial in the cumulants {@code k}. Order 2 gives {@code k[1]^2 + k[2]}.
     *
     * @param index the order in each variable
     * @throws IllegalArgumentException if the index is zero or has a negative entry
     */
    public static Polynomial mom2cum(int... index) {
        return new Polynomial(Families.moment(Require.nonZero(index)));
    }

    /**
     * The value of {@link #eBellPol(int, int)}. It is computed without listing partitions, so the time grows only about
     * as n<sup>2</sup>. The complete polynomial of order 0 is 1, and the result is 0 if m is above n. NaN and
     * infinities propagate as in floating-point arithmetic.
     *
     * @param m the degree, or 0 for the complete polynomial
     * @param values y1, y2, and so on. Only the first n - m + 1 are used, or the first n for the complete polynomial.
     * @throws IllegalArgumentException if n or m is negative, or there are too few values
     */
    public static double e_eBellPol(int n, int m, double[] values) {
        return Values.bell(n, m, values);
    }

    /** As {@link #e_eBellPol(int, int, double[])}, at complex values. */
    public static Complex e_eBellPol(int n, int m, Complex[] values) {
        return Values.bell(n, m, values);
    }

    /**
     * The values of all partial exponential Bell polynomials up to order n. The time grows as n<sup>3</sup>.
     *
     * @param values y1, y2, and so on. Only the first n are used.
     * @return a lower triangular matrix whose entry [i - 1][k - 1] is {@link #e_eBellPol(int, int, double[])
     *     e_eBellPol(i, k, values)}
     * @throws IllegalArgumentException if n is below 1, or there are fewer than n values
     */
    public static double[][] bellTriangle(int n, double[] values) {
        return Values.bellTriangle(n, values);
    }

    /**
     * The cumulants of one variable from its raw moments: k1 = m1, k2 = m2 - m1<sup>2</sup>, and so on. This is an
     * exact conversion, and not an estimator. To estimate cumulants from data, use {@link #nKS(int, double[])}.
     *
     * @param moments the raw moments of orders 1, 2, and so on
     * @return the cumulants of the same orders. If a moment is NaN, so are the cumulants of that order and above.
     */
    public static double[] momentsToCumulants(double[] moments) {
        return Conversion.TO_CUMULANTS.fromOrderOne(Doubles.of(moments)).real();
    }

    /**
     * The raw moments of one variable from its cumulants: m1 = k1, m2 = k2 + k1<sup>2</sup>, and so on.
     *
     * @param cumulants the cumulants of orders 1, 2, and so on
     * @return the moments of the same orders. If a cumulant is NaN, so are the moments of that order and above.
     */
    public static double[] cumulantsToMoments(double[] cumulants) {
        return Conversion.TO_MOMENTS.fromOrderOne(Doubles.of(cumulants)).real();
    }

    /**
     * The joint cumulants from the joint raw moments. Both arrays have an element for each multi-index from zero up to
     * {@code highest}, with the order of the first variable varying fastest. For (1, 1), the elements belong to (0,0),
     * (1,0), (0,1) and (1,1). If a moment is NaN, so is each cumulant whose order is at least as high in every
     * variable.
     *
     * @param highest the highest order of each variable
     * @param moments the moments, of which the first must be 1
     * @return the cumulants, of which the first is 0
     * @throws IllegalArgumentException if an order is negative, {@code moments} has the wrong length, or its first
     *     element is not 1
     */
    public static double[] momentsToCumulants(int[] highest, double[] moments) {
        return Conversion.TO_CUMULANTS
                .fromOrderZero(Require.index(highest), Doubles.of(moments))
                .real();
    }

    /**
     * The inverse of {@link #momentsToCumulants(int[], double[])}, with the same layout.
     *
     * @throws IllegalArgumentException if an order is negative, {@code cumulants} has the wrong length, or its first
     *     element is not 0
     */
    public static double[] cumulantsToMoments(int[] highest, double[] cumulants) {
        return Conversion.TO_MOMENTS
                .fromOrderZero(Require.index(highest), Doubles.of(cumulants))
                .real();
    }

    /**
     * The product of polynomials that have no constant term. Each polynomial, including the result, is given by its
     * coefficients of y, y<sup>2</sup>, and so on: [1, -1] times [1, 1] is [0, 1, 0, -1]. A NaN affects only the
     * coefficients of the result that depend on it.
     *
     * @throws IllegalArgumentException if there is no factor, or one has no coefficient
     */
    public static double[] pPoly(double[]... factors) {
        return Values.product(factors);
    }

    /**
     * The partitions of {@link #mkmSet} that have exactly {@code blocks} columns, in the same order. They are generated
     * directly, so the time depends on their number and not on the number of all partitions.
     *
     * @throws IllegalArgumentException if the index is empty or has a negative entry, or {@code blocks} is negative
     */
    public static Stream<Partition> partitionsInto(int[] index, int blocks) {
        return Partitions.of(Require.index(index), Require.atLeast(0, "blocks", blocks)).stream()
                .map(Partition::new);
    }

    /**
     * The number of partitions that {@link #partitionsInto} lists, found without listing them. This is R's {@code
     * countPartitions} with {@code blocks}.
     *
     * @throws IllegalArgumentException if the index is empty or has a negative entry, or {@code blocks} is negative
     */
    public static BigInteger countPartitionsInto(int[] index, int blocks) {
        return BlockCounts.of(Require.index(index), Require.atLeast(0, "blocks", blocks));
    }

    /**
     * {@link #e_eBellPol(int, int, double[])} on the logarithmic scale, for values or results that are too large or too
     * small for a double. {@link LogValue} states the accuracy.
     *
     * @param logs the natural logarithms of the absolute values of y1, y2, and so on. Minus infinity stands for a value
     *     of 0, and NaN makes the result NaN.
     * @param signs the sign of each value, as -1, 0 or 1. They may be omitted if all values are positive.
     * @throws IllegalArgumentException if n or m is negative, there are too few logarithms, a sign is invalid, or the
     *     two arrays differ in length. It is also thrown if huge logarithms, such as 1e30 and -1e30, would cancel to a
     *     result that cannot be given to the stated accuracy.
     */
    public static LogValue logBellPol(int n, int m, double[] logs, int... signs) {
        return Values.logBell(n, m, logs, signs);
    }

    /**
     * A joint cumulant of the sampling distribution of k-statistics, as a formula in the sample size n and the
     * population's cumulants. Orders (2, 2) give the variance of k<sub>2</sub>, {@code k[4] / n + 2 k[2]^2 / (n - 1)},
     * and (2, 3) give the covariance of k<sub>2</sub> and k<sub>3</sub>.
     *
     * @param orders the order of each k-statistic
     * @throws IllegalArgumentException if there is no order, or one is below 1
     */
    public static Polynomial samplingCumulant(int... orders) {
        return new Polynomial(SamplingCumulant.of(Require.nonZero(Require.univariate(orders))));
    }

    /**
     * As {@link #samplingCumulant(int...)}, with a multi-index for each k-statistic. (1, 0) and (0, 1) give the
     * covariance of two means, {@code k[1,1] / n}.
     *
     * @throws IllegalArgumentException if there is no multi-index, one is zero or has a negative entry, or their
     *     lengths differ
     */
    public static Polynomial samplingCumulant(int[][] orders) {
        return new Polynomial(SamplingCumulant.of(Require.nonZero(Require.indices(orders))));
    }

    /**
     * Approximates a density from its cumulants by the Edgeworth series, using every term that they determine. If z is
     * the standard score, s the standard deviation, g the skewness and phi the standard normal density, three cumulants
     * give
     *
     * <pre>
     * phi(z) (1 + g (z^3 - 3 z) / 6) / s.
     * </pre>
     *
     * <p>The series can be negative. {@link SeriesValues#failure} reports such a point, and {@link SeriesValues}
     * states the rounding error.
     *
     * @param x the points; NaN gives NaN
     * @param k the cumulants in ascending order, starting with the mean
     * @throws IllegalArgumentException if there are fewer than two cumulants, one is not finite, or the second is not
     *     positive
     */
    public static SeriesValues dEdgeworth(double[] x, double[] k) {
        return SeriesValues.densities(x, k);
    }

    /**
     * Approximates a distribution function from its cumulants by the Edgeworth series, which is the integral of {@link
     * #dEdgeworth}. {@link SeriesValues#failure} reports a value that no distribution could have.
     *
     * @param q the points; NaN gives NaN
     * @param k the cumulants in ascending order, starting with the mean
     * @param lowerTail true for P(X &le; q), and false for P(X &gt; q)
     * @throws IllegalArgumentException if there are fewer than two cumulants, one is not finite, or the second is not
     *     positive
     */
    public static SeriesValues pEdgeworth(double[] q, double[] k, boolean lowerTail) {
        return SeriesValues.probabilities(q, k, lowerTail);
    }

    /**
     * Approximates quantiles from cumulants by the Cornish-Fisher series, which inverts {@link #pEdgeworth} term by
     * term. If z is the standard normal quantile, s the standard deviation and g the skewness, three cumulants give
     *
     * <pre>
     * mean + s (z + g (z^2 - 1) / 6).
     * </pre>
     *
     * <p>{@link SeriesValues#failure} reports a value that no distribution could have.
     *
     * @param p the probabilities; 0 and 1 give infinities, and NaN or a number outside [0, 1] gives NaN
     * @param k the cumulants in ascending order, starting with the mean
     * @param lowerTail true if p is P(X &le; x), and false if it is P(X &gt; x)
     * @throws IllegalArgumentException if there are fewer than two cumulants, one is not finite, or the second is not
     *     positive
     */
    public static SeriesValues qCornishFisher(double[] p, double[] k, boolean lowerTail) {
        return SeriesValues.quantiles(p, k, lowerTail);
    }
}
