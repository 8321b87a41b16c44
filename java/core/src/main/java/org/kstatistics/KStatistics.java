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
 * Unbiased estimates of cumulants, and the partitions and polynomials behind them. The methods have the names of the
 * functions in CRAN's kStatistics. Most work needs one of five calls:
 *
 * <pre>{@code
 * KStatistics.nKS(3, x);                     // one k-statistic
 * Estimation.upTo(4).of(x);                  // orders 1 to 4 with standard errors; also by group
 * KStatistics.nKM(new int[] {2, 1}, rows);   // a joint cumulant of several variables
 * KStatistics.nPS(new int[] {2, 2}, x);      // a product of cumulants
 * Accumulator.create(4).acceptAll(x);        // sums to add to and merge, for data that come in parts
 * }</pre>
 *
 * <p>See {@link #nKS(int, double[])}, {@link Estimation}, {@link #nKM}, {@link #nPS} and {@link Accumulator}.
 *
 * <p><b>Terms.</b> A <i>multi-index</i> has a non-negative entry for each variable, and its <i>order</i> is their sum.
 * Data of several variables come as rows, one for each observation.
 *
 * <p><b>Accuracy.</b> Unless a method says otherwise, a {@code double} result is the exact value for the given doubles,
 * rounded once.
 *
 * <p><b>Errors.</b> Besides the exceptions that each method lists, a call that would take too much time or memory
 * throws a {@link LimitExceededException}, and a null argument a {@link NullPointerException}. Interrupting the thread
 * ends a long call with a {@link java.util.concurrent.CancellationException}.
 *
 * <p>All methods are safe across threads, and none changes or keeps an array that it is given. Streams are lazy, and
 * hold one element at a time.
 */
public final class KStatistics {
    private KStatistics() {}

    /**
     * The k-statistic k<sub>r</sub>: the symmetric unbiased estimator of the cumulant of order r. With n values, and
     * m<sub>r</sub> the mean of their r-th powers about the sample mean,
     *
     * <pre>
     * k1 = mean,   k2 = n m2 / (n - 1),   k3 = n^2 m3 / ((n - 1) (n - 2)).
     * </pre>
     *
     * <p>{@link #kFormula(int...)} writes out any order. The time grows as n r, or as n r<sup>2</sup> where
     * cancellation is severe, and then takes r<sup>3</sup> products of big integers.
     *
     * @param order r, from 1
     * @param data independent observations of one variable
     * @return the estimate; NaN if the data hold NaN or, above order 1, an infinity
     * @throws IllegalArgumentException if the order is below 1, or above the number of values
     */
    public static double nKS(int order, double[] data) {
        return Polykay.ofOrder(Require.atLeast(1, "The order", order)).estimate(Sample.ofColumns(data));
    }

    /**
     * One estimate of any type. The skewness, for example, is the {@link EstimateType#STANDARDISED} one of order 3.
     *
     * @return the estimate; NaN if the data hold NaN or an infinity, except that a mean can be infinite. A standardised
     *     estimate is not finite if all values are equal
     * @throws IllegalArgumentException if the order is below 1 or above the number of values, or a standardised
     *     estimate has fewer than two
     */
    public static double nKS(int order, double[] data, EstimateType type) {
        return Estimation.upTo(order).withType(type).highest(data);
    }

    /**
     * The multivariate k-statistic: the symmetric unbiased estimator of a joint cumulant. Orders (1, 1) give the
     * covariance, and (2, 1) the joint cumulant of x, x and y. The time for a row grows as the product of all (order +
     * 1).
     *
     * @param orders an order for each variable; a variable of order 0 is not read
     * @param rows one row for each observation, with a value for each variable
     * @return the estimate; NaN if a variable that is read holds NaN or, above total order 1, an infinity
     * @throws IllegalArgumentException if an order is negative, all are 0, their sum is above the number of rows, or a
     *     row has another length
     */
    public static double nKM(int[] orders, double[][] rows) {
        return nPM(new int[][] {orders}, rows);
    }

    /**
     * The polykay: the symmetric unbiased estimator of a product of cumulants. Orders (2, 2) estimate the square of the
     * variance, for which the square of k<sub>2</sub> would be biased.
     *
     * @param orders the order of each cumulant in the product
     * @return the estimate; NaN if the data hold NaN or, above total order 1, an infinity
     * @throws IllegalArgumentException if there is no order, one is below 1, or their sum is above the number of values
     */
    public static double nPS(int[] orders, double[] data) {
        return Polykay.of(Require.univariate(orders)).estimate(Sample.ofColumns(data));
    }

    /**
     * The multivariate polykay: the symmetric unbiased estimator of a product of joint cumulants. The factors (1, 1)
     * and (2, 0) estimate cov(x, y) var(x). {@link #nKS}, {@link #nKM} and {@link #nPS} are special cases.
     *
     * @param factors a multi-index for each cumulant; a variable that is 0 in all of them is not read
     * @param rows one row for each observation, with a value for each variable
     * @return the estimate; NaN if a variable that is read holds NaN or, above total order 1, an infinity
     * @throws IllegalArgumentException if there is no factor, one is zero or has a negative entry, the factors and rows
     *     differ in length, or the total order is above the number of rows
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
     * @throws ArithmeticException if a value that is read is NaN or infinite
     * @throws IllegalArgumentException if {@code nKS} would throw it
     */
    public static BigFraction exactKS(int order, double[] data) {
        return exactPS(new int[] {order}, data);
    }

    /**
     * The value of {@link #nKM} as an exact fraction, before it is rounded.
     *
     * @throws ArithmeticException if a value that is read is NaN or infinite
     * @throws IllegalArgumentException if {@code nKM} would throw it
     */
    public static BigFraction exactKM(int[] orders, double[][] rows) {
        return exactPM(new int[][] {orders}, rows);
    }

    /**
     * The value of {@link #nPS} as an exact fraction, before it is rounded.
     *
     * @throws ArithmeticException if a value that is read is NaN or infinite
     * @throws IllegalArgumentException if {@code nPS} would throw it
     */
    public static BigFraction exactPS(int[] orders, double[] data) {
        return Polykay.of(Require.univariate(orders)).fraction(Sample.ofColumns(data));
    }

    /**
     * The value of {@link #nPM} as an exact fraction, before it is rounded.
     *
     * @throws ArithmeticException if a value that is read is NaN or infinite
     * @throws IllegalArgumentException if {@code nPM} would throw it
     */
    public static BigFraction exactPM(int[][] factors, double[][] rows) {
        return Polykay.of(Require.indices(factors)).fraction(Sample.ofRows(rows, factors[0].length));
    }

    /**
     * The power sum x<sub>1</sub><sup>r</sup> + ... + x<sub>n</sub><sup>r</sup>. It is correctly rounded, except above
     * exponent 32 on long data that cancel almost wholly, where each power is rounded before it is added.
     *
     * @param exponent r; 0 gives the number of values, whatever they are
     * @return the sum, which is 0 for no data; NaN and infinities act as in floating point
     * @throws IllegalArgumentException if the exponent is negative
     */
    public static double powS(int exponent, double[] data) {
        return SinglePowerSum.of(new double[] {Require.atLeast(0, "The exponent", exponent)}, Sample.ofColumns(data));
    }

    /**
     * As {@link #powS(int, double[])}, for any exponent. If it is not whole, each power is rounded before it is added,
     * and a negative value gives NaN.
     *
     * @throws IllegalArgumentException if the exponent is negative or NaN
     */
    public static double powS(double exponent, double[] data) {
        return SinglePowerSum.of(new double[] {Require.notNegative("The exponent", exponent)}, Sample.ofColumns(data));
    }

    /**
     * The joint power sum: exponents (2, 1) give the sum of x<sup>2</sup>y over the rows. Rounding, NaN and empty data
     * are as in {@link #powS(int, double[])}.
     *
     * @param exponents an exponent for each variable; a variable with 0 is not read
     * @throws IllegalArgumentException if there is no exponent, one is negative, or a row has another length
     */
    public static double powS(int[] exponents, double[][] rows) {
        return Values.powerSum(exponents, rows);
    }

    /**
     * The k-statistics of orders 1 to {@code order}, with their standard errors. The variance of k<sub>r</sub> is
     * estimated without bias by k<sub>r</sub><sup>2</sup> less the polykay (r, r), and the error is its square root.
     * {@link Estimation} gives the same numbers with more choices, and says why an error is missing.
     *
     * @return an estimate for each order r. Its value is NaN with fewer than r values, and its error with fewer than
     *     2r, or if the estimated variance is negative. NaN in the data makes all of them NaN, and an infinity all but
     *     the mean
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
     * of k<sub>r</sub> and k<sub>s</sub> is estimated without bias by their product less the polykay (r, s), so a
     * variance can come out negative.
     *
     * @return the covariance of orders r and s at [r - 1][s - 1]. It is NaN if the data are not all finite, or with
     *     fewer than r + s values; for standardised estimates, order 1 counts as 2
     * @throws IllegalArgumentException if the order is below 1
     */
    public static double[][] kVcov(int order, double[] data, EstimateType type) {
        return Estimation.upTo(order).withType(type).covariances(data);
    }

    /**
     * The k-statistics of a moving window. Each is bit for bit that of its window alone, and the time does not grow
     * with the window's length.
     *
     * @param order the highest order
     * @param window the number of values in a window, or infinity for windows that all start at the first value
     * @return at [i][r - 1], order r of the window that ends at value i. It is NaN until the first window is full, and
     *     for a window that has fewer than r values, holds NaN or, above order 1, holds an infinity
     * @throws IllegalArgumentException if the order is below 1, or the window is neither a positive whole number nor
     *     infinity
     */
    public static double[][] kRolling(int order, double[] series, double window) {
        return kRolling(order, series, window, EstimateType.CUMULANT, false);
    }

    /**
     * As {@link #kRolling(int, double[], double)}, for any type of estimate.
     *
     * @param skipNaN whether to leave NaNs out. A window still spans the same positions, and so has fewer values
     */
    public static double[][] kRolling(int order, double[] series, double window, EstimateType type, boolean skipNaN) {
        Estimation estimation = Estimation.upTo(order).withType(type);
        return (skipNaN ? estimation.skippingNaN() : estimation).rowsOfWindows(series, window);
    }

    /**
     * All the joint k-statistics of one total order r. Order 2 is the covariance matrix, and order 3 the tensor of
     * third cumulants. With d variables the time for a row grows as C(r + d, d).
     *
     * @param rows one row for each observation, with a value for each variable
     * @return the tensor; an entry is NaN where {@link #nKM} is
     * @throws IllegalArgumentException if the order is below 1 or above the number of rows, or the rows differ in
     *     length
     */
    public static Tensor kTensor(int order, double[][] rows) {
        return Tensor.ofRows(order, rows);
    }

    /**
     * The formula of a k-statistic or polykay, in the sample's size n and the power sums s1, s2, and so on. Order 2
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
     * The ways to write n as a sum of positive integers. Each has its parts ascending, and they are ordered by the
     * largest part, then the next, and so on: 4 gives [1, 1, 1, 1], [1, 1, 2], [2, 2], [1, 3] and [4].
     *
     * @throws IllegalArgumentException if n is below 1
     */
    public static Stream<int[]> intPart(int n) {
        return Partitions.ofInteger(Require.atLeast(1, "n", n)).stream();
    }

    /**
     * The partitions of a multi-index: (2,1) gives (0,1)(1,0)(1,0), (0,1)(2,0), (1,0)(1,1) and (2,1). Zero has one,
     * with no column. If only the last entry is non-zero, the order is that of {@link #intPart}. Otherwise columns and
     * partitions are sorted entry by entry as decimal text, so that 10 precedes 2.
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

    /** The permutations of a list that are distinct by {@code equals}: [a, b, b] has three. An empty list has one. */
    public static <T> Stream<List<T>> nPerm(List<T> elements) {
        return Lists.permutations(elements);
    }

    /**
     * The Cartesian product: every choice of one element from each set, the last varying fastest. It is empty if any
     * set is.
     *
     * @throws IllegalArgumentException if there is no set
     */
    public static <T> Stream<List<T>> pCart(List<? extends List<? extends T>> sets) {
        return Lists.product(sets);
    }

    /**
     * Joins each entry of the first list with each of the second, which varies faster. A joined entry has the elements
     * of both, and the product of their counts.
     */
    public static <T> Stream<Counted<T>> mpCart(List<Counted<T>> first, List<Counted<T>> second) {
        return Lists.joined(first, second);
    }

    /** The count of the first entry that has just these elements, as often each but in any order; 0 if none has. */
    public static <T> BigInteger mCoeff(List<T> elements, List<Counted<T>> entries) {
        return Lists.countOf(elements, entries);
    }

    /** The elements that are distinct by {@code equals}, in order of first appearance. */
    public static <T> List<T> list2Set(Collection<? extends T> elements) {
        return Lists.distinct(elements);
    }

    /** How often each element occurs, by {@code equals}. The keys are in order of first appearance. */
    public static <T> Map<T, Integer> list2m(Collection<? extends T> elements) {
        return Lists.tally(elements);
    }

    /** The distinct elements of all the entries, in order of first appearance. */
    public static <T> List<T> m2Set(List<Counted<T>> entries) {
        return Lists.distinctIn(entries);
    }

    /**
     * The number of partitions that {@link #mkmSet} lists, found without listing them. (2,1) has 4, and zero has 1.
     *
     * @throws IllegalArgumentException if the index is empty or has a negative entry
     */
    public static BigInteger countPartitions(int... index) {
        return Counts.partitions(Require.index(index));
    }

    /**
     * The number of ways to split labelled things into blocks of the given sizes. Four things fall into two pairs in
     * {@code countP(2, 2)} = 3 ways. Sizes of 0 are left out.
     *
     * @throws IllegalArgumentException if there is no size, or one is negative
     */
    public static BigInteger countP(int... parts) {
        return VectorPartition.sorted(Require.univariate(parts)).boundedCount();
    }

    /**
     * The number of ways to split labelled things of several kinds into blocks of the given shape. If the columns sum
     * to i, and column c occurs r times, it is i! / prod(c!<sup>r</sup> r!), where the factorial of a vector is the
     * product of those of its entries.
     *
     * @param columns for each block, how many things of each kind it holds; zero columns are left out
     * @throws IllegalArgumentException if there is no column, an entry is negative, or their lengths differ
     */
    public static BigInteger countP(int[][] columns) {
        return VectorPartition.sorted(Require.indices(columns)).boundedCount();
    }

    /**
     * The Stirling number of the second kind: the ways to split n labelled things into k non-empty sets. S(4, 2) is 7,
     * S(0, 0) is 1, and k above n gives 0.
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
     * @throws IllegalArgumentException if k is negative, or x is NaN or, as in R, below k
     */
    public static double ff(double x, int k) {
        return Values.fallingFactorial(x, k);
    }

    /**
     * Faà di Bruno's formula: a derivative of f(g<sub>1</sub>, ..., g<sub>n</sub>) in terms of those of f and the g's.
     * Subscripts count derivatives, so the second derivative of f(g(x)) is {@code f[2]g[1]^2 + f[1]g[2]}.
     *
     * @param index how often to differentiate by each variable; all zeros give 1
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
     * The generalized complete Bell polynomial: {@link #MFB} with y1<sup>a</sup> y2<sup>b</sup> ... in the place of
     * each f[a,b,...]. For index (2) and n = 1 it is {@code (y^2)g[1]^2 + (y)g[2]}.
     *
     * @param n the number of inner functions, and so of y's
     * @param sameInner whether all inner functions are one and the same g
     * @throws IllegalArgumentException if the index is zero or has a negative entry, or n is below 1
     */
    public static Polynomial GCBellPol(int[] index, int n, boolean sameInner) {
        return new Polynomial(Families.generalizedBell(Require.nonZero(index), Require.atLeast(1, "n", n), sameInner));
    }

    /**
     * The value of {@link #MFB} at given derivatives. NaN among them gives NaN. {@link #assignMFB} shows which value
     * goes to which symbol.
     *
     * @param f the values of the f's, in reverse order of their first appearance in the formula
     * @param g the values of the g's, in order of first appearance
     * @throws IllegalArgumentException if {@code MFB} would throw it, or an array has the wrong length
     */
    public static double e_MFB(int[] index, int n, double[] f, double[] g) {
        return Evaluation.ofFaaDiBruno(index, n).at(f, g).value();
    }

    /**
     * The value of {@link #MFB} at assignments such as {@code "f[1]=1/2, g[1]=-2"}. Each value is arithmetic in R's
     * notation, exact while it is rational, and never run as code. Of two values for one symbol the first holds, and
     * unknown symbols are ignored.
     *
     * @throws IllegalArgumentException if {@code MFB} would throw it, the text cannot be read, or a symbol has no value
     */
    public static double e_MFB(int[] index, int n, String assignments) {
        return Evaluation.ofFaaDiBruno(index, n).at(assignments).value();
    }

    /**
     * Shows how {@link #e_MFB(int[], int, double[], double[])} binds its arrays, with values to 15 digits: {@code
     * "f[1]=1, f[2]=2, g[1]=3, g[2]=4"}. This is R's {@code b = TRUE}.
     *
     * @throws IllegalArgumentException if {@code MFB} would throw it, or an array has the wrong length; {@code f} may
     *     be empty
     */
    public static String assignMFB(int[] index, int n, double[] f, double[] g) {
        return Evaluation.ofFaaDiBruno(index, n).at(f, g).assignments();
    }

    /**
     * {@link #GCBellPol} at given values, with each coefficient rounded once. A coefficient that involves NaN is NaN.
     *
     * @param y the n values of the y's, for a constant; or none, for a polynomial in the y's
     * @param g the values of the g's, with their symbols sorted as text: g[1], g[10], g[2]
     * @throws IllegalArgumentException if {@code GCBellPol} would throw it, or an array has the wrong length
     */
    public static Polynomial e_GCBellPol(int[] index, int n, double[] y, double[] g) {
        return Evaluation.ofBell(index, n).at(y, g).polynomial();
    }

    /**
     * {@link #GCBellPol} at assignments such as {@code "y1=2, g1[1]=1/3, g2[1]=5"}, which are read as by {@link
     * #e_MFB(int[], int, String)}. The y's that have no value stay variables.
     *
     * @throws IllegalArgumentException if {@code GCBellPol} would throw it, the text cannot be read, or a g has no
     *     value
     */
    public static Polynomial e_GCBellPol(int[] index, int n, String assignments) {
        return Evaluation.ofBell(index, n).at(assignments).polynomial();
    }

    /** As {@link #assignMFB}, for {@link #e_GCBellPol(int[], int, double[], double[])}. */
    public static String assignGCBellPol(int[] index, int n, double[] y, double[] g) {
        return Evaluation.ofBell(index, n).at(y, g).assignments();
    }

    /**
     * Takes a polynomial apart into a row for each factor, to be edited and given to {@link #Set2expr}. A term's
     * coefficient is in its first row. To start from text, use {@link Polynomial#parse}.
     *
     * @throws IllegalArgumentException if the polynomial is a formula with a denominator
     */
    public static Stream<FactorRow> MFB2Set(Polynomial polynomial) {
        return FactorRows.of(polynomial.poly()).stream().map(FactorRow::of);
    }

    /**
     * Puts rows together into a polynomial. It multiplies the rows of each term, merges equal factors, sums equal terms
     * at the place of the first, and drops those that are zero. No rows give the zero polynomial.
     *
     * @throws IllegalArgumentException if a coefficient cannot be read as arithmetic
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
     * The ordinary Bell polynomial: the coefficient of t<sup>n</sup> in (y1 t + y2 t<sup>2</sup> + ...)<sup>m</sup>. As
     * in R, its text has 1 / n! in front of a bracket.
     *
     * @param m the degree, or 0 for the sum over all degrees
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
     * A cumulant in terms of the raw moments {@code m}. Order 2 gives {@code - m[1]^2 + m[2]}.
     *
     * @param index the order in each variable
     * @throws IllegalArgumentException if the index is zero or has a negative entry
     */
    public static Polynomial cum2mom(int... index) {
        return new Polynomial(Families.cumulant(Require.nonZero(index)));
    }

    /**
     * A raw moment in terms of the cumulants {@code k}. Order 2 gives {@code k[1]^2 + k[2]}.
     *
     * @param index the order in each variable
     * @throws IllegalArgumentException if the index is zero or has a negative entry
     */
    public static Polynomial mom2cum(int... index) {
        return new Polynomial(Families.moment(Require.nonZero(index)));
    }

    /**
     * The value of {@link #eBellPol(int, int)}. No partition is listed, so the time grows only about as n<sup>2</sup>.
     * The complete polynomial of order 0 is 1, and m above n gives 0. NaN and infinities act as in floating point.
     *
     * @param m the degree, or 0 for the complete polynomial
     * @param values y1, y2, and so on; the first n - m + 1 are read, or n for the complete polynomial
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
     * The values of all partial Bell polynomials up to order n. The time grows as n<sup>3</sup>.
     *
     * @param values y1, y2, and so on; the first n are read
     * @return {@link #e_eBellPol(int, int, double[]) e_eBellPol(i, k, values)} at [i - 1][k - 1], which is 0 above the
     *     diagonal
     * @throws IllegalArgumentException if n is below 1, or there are fewer than n values
     */
    public static double[][] bellTriangle(int n, double[] values) {
        return Values.bellTriangle(n, values);
    }

    /**
     * The cumulants of one variable from its raw moments: k1 = m1, k2 = m2 - m1<sup>2</sup>, and so on. This converts
     * numbers and estimates nothing; for data, use {@link #nKS(int, double[])}.
     *
     * @param moments the raw moments from order 1
     * @return as many cumulants, from order 1. A NaN spreads to all higher orders
     */
    public static double[] momentsToCumulants(double[] moments) {
        return Conversion.TO_CUMULANTS.fromOrderOne(Doubles.of(moments)).real();
    }

    /**
     * The raw moments of one variable from its cumulants: m1 = k1, m2 = k2 + k1<sup>2</sup>, and so on.
     *
     * @param cumulants the cumulants from order 1
     * @return as many moments, from order 1. A NaN spreads to all higher orders
     */
    public static double[] cumulantsToMoments(double[] cumulants) {
        return Conversion.TO_MOMENTS.fromOrderOne(Doubles.of(cumulants)).real();
    }

    /**
     * The joint cumulants from the joint raw moments. Both arrays run over all orders from zero, the first variable's
     * varying fastest: up to (1, 1) they are (0,0), (1,0), (0,1) and (1,1). A NaN spreads to the orders above it.
     *
     * @param highest the highest order of each variable
     * @param moments the moments, of which the first must be 1
     * @return the cumulants, of which the first is 0
     * @throws IllegalArgumentException if an order is negative, or the moments have the wrong number or first value
     */
    public static double[] momentsToCumulants(int[] highest, double[] moments) {
        return Conversion.TO_CUMULANTS
                .fromOrderZero(Require.index(highest), Doubles.of(moments))
                .real();
    }

    /**
     * The inverse of {@link #momentsToCumulants(int[], double[])}, with the same layout.
     *
     * @throws IllegalArgumentException if an order is negative, the cumulants have the wrong number, or the first is
     *     not 0
     */
    public static double[] cumulantsToMoments(int[] highest, double[] cumulants) {
        return Conversion.TO_MOMENTS
                .fromOrderZero(Require.index(highest), Doubles.of(cumulants))
                .real();
    }

    /**
     * The product of polynomials that have no constant term. Each, and the result, is given by its coefficients of y,
     * y<sup>2</sup>, and so on: [1, -1] times [1, 1] is [0, 1, 0, -1]. A NaN spreads to the coefficients that it
     * enters.
     *
     * @throws IllegalArgumentException if there is no factor, or one has no coefficient
     */
    public static double[] pPoly(double[]... factors) {
        return Values.product(factors);
    }

    /**
     * The partitions of {@link #mkmSet} that have exactly {@code blocks} columns, in its order. The others are never
     * made, so the time grows only with the result.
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
     * {@link #e_eBellPol(int, int, double[])} where the values or the result are too large or too small for a double.
     * {@link LogValue} states the accuracy.
     *
     * @param logs the logarithms of the magnitudes of y1, y2, and so on; minus infinity for a zero. NaN gives NaN
     * @param signs -1, 0 or 1 for each logarithm, or none if all are positive
     * @throws IllegalArgumentException if n or m is negative, there are too few logarithms, the signs do not match
     *     them, or the logarithms are too large for that accuracy, as 1e30 and -1e30 are where the result is small
     */
    public static LogValue logBellPol(int n, int m, double[] logs, int... signs) {
        return Values.logBell(n, m, logs, signs);
    }

    /**
     * The joint cumulant of k-statistics over repeated samples, in the sample's size n and the population's cumulants.
     * Orders (2, 2) give the variance of k<sub>2</sub>, {@code k[4] / n + 2 k[2]^2 / (n - 1)}, and (2, 3) the
     * covariance of k<sub>2</sub> and k<sub>3</sub>.
     *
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
     * The Edgeworth series for the density of a distribution with given cumulants, with every term that they determine.
     * With z the standard score, s the standard deviation and g the skewness, three cumulants give
     *
     * <pre>
     * phi(z) (1 + g (z^3 - 3 z) / 6) / s.
     * </pre>
     *
     * <p>The series can be negative. {@link SeriesValues} says where it fails, and states the accuracy.
     *
     * @param x the points; NaN gives NaN
     * @param k the cumulants from order 1
     * @throws IllegalArgumentException if there are fewer than two cumulants, one is not finite, or the second is not
     *     positive
     */
    public static SeriesValues dEdgeworth(double[] x, double[] k) {
        return SeriesValues.densities(x, k);
    }

    /**
     * The Edgeworth series for the distribution function: the integral of {@link #dEdgeworth} over a tail.
     *
     * @param q the points; NaN gives NaN
     * @param k the cumulants from order 1
     * @param lowerTail true for P(X &le; q), and false for P(X &gt; q)
     * @throws IllegalArgumentException if there are fewer than two cumulants, one is not finite, or the second is not
     *     positive
     */
    public static SeriesValues pEdgeworth(double[] q, double[] k, boolean lowerTail) {
        return SeriesValues.probabilities(q, k, lowerTail);
    }

    /**
     * The Cornish-Fisher series for the quantiles, which inverts {@link #pEdgeworth} term by term. With z the normal
     * quantile, s the standard deviation and g the skewness, three cumulants give mean + s (z + g (z<sup>2</sup> - 1) /
     * 6).
     *
     * @param p the probabilities; 0 and 1 give infinities, and NaN or a number outside [0, 1] gives NaN
     * @param k the cumulants from order 1
     * @param lowerTail true if p is P(X &le; x), and false if it is P(X &gt; x)
     * @throws IllegalArgumentException if there are fewer than two cumulants, one is not finite, or the second is not
     *     positive
     */
    public static SeriesValues qCornishFisher(double[] p, double[] k, boolean lowerTail) {
        return SeriesValues.quantiles(p, k, lowerTail);
    }
}
