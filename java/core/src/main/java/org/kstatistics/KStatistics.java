package org.kstatistics;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.fraction.BigFraction;
import org.kstatistics.internal.estimators.Formulas;
import org.kstatistics.internal.estimators.Polykay;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Sequences;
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
 * The mathematics of CRAN's kStatistics under its own names, and more. All methods are safe across threads, and none
 * changes or keeps an array that it is given.
 *
 * <p><b>Accuracy.</b> A {@code double} result is the exact value for the given doubles, rounded once. An estimate is
 * NaN if a variable that it reads holds NaN or, above order 1, an infinity.
 *
 * <p><b>Errors.</b> A meaningless argument, or fewer observations than the order, gives an {@link
 * IllegalArgumentException}; a call that would be too large gives a {@link LimitExceededException} before it starts. A
 * null argument gives a {@link NullPointerException}. Interrupting the thread ends a long call with a {@link
 * java.util.concurrent.CancellationException}.
 *
 * <p>Data of several variables come as rows, one for each observation. In costs, N is the number of observations.
 */
public final class KStatistics {
    private KStatistics() {}

    /**
     * The k-statistic: the symmetric unbiased estimator of the cumulant of order r. Order 1 is the mean and order 2 the
     * variance. One pass of N r steps on all cores, N r<sup>2</sup> where cancellation is severe, then r<sup>3</sup>
     * products of big integers.
     */
    public static double nKS(int order, double[] data) {
        return nPS(new int[] {order}, data);
    }

    /** One estimate of any type, such as the skewness, which is the standardised one of order 3. */
    public static double nKS(int order, double[] data, EstimateType type) {
        return Estimation.upTo(order).withType(type).highest(data);
    }

    /**
     * The estimator of a joint cumulant; orders (1, 1) give the covariance. A variable of order 0 is not read. Each row
     * costs the product of the (order + 1)s.
     */
    public static double nKM(int[] orders, double[][] rows) {
        return nPM(new int[][] {orders}, rows);
    }

    /** The polykay: the unbiased estimator of a product of cumulants. Its pass is that of their total order. */
    public static double nPS(int[] orders, double[] data) {
        return Polykay.of(Require.univariate(orders)).estimate(Sample.ofColumns(data));
    }

    /**
     * The unbiased estimator of a product of joint cumulants, one for each factor. The other three estimators are its
     * special cases. Its pass is that of the sum of the factors.
     */
    public static double nPM(int[][] factors, double[][] rows) {
        return Polykay.of(Require.indices(factors)).estimate(Sample.ofRows(rows, factors[0].length));
    }

    /** {@link #nKS}: as in R, the shape of the arguments chooses the estimator. */
    public static double nPolyk(int order, double[] data) {
        return nKS(order, data);
    }

    /** {@link #nPS}, for several orders of one variable. */
    public static double nPolyk(int[] orders, double[] data) {
        return nPS(orders, data);
    }

    /** {@link #nKM}, for one order of each variable. */
    public static double nPolyk(int[] orders, double[][] rows) {
        return nKM(orders, rows);
    }

    /** {@link #nPM}, for several factors of several variables. */
    public static double nPolyk(int[][] factors, double[][] rows) {
        return nPM(factors, rows);
    }

    /** The unrounded value of {@link #nKS}. Data that are not finite give an {@link ArithmeticException}. */
    public static BigFraction exactKS(int order, double[] data) {
        return exactPS(new int[] {order}, data);
    }

    /** The unrounded value of {@link #nKM}. Data that are not finite give an {@link ArithmeticException}. */
    public static BigFraction exactKM(int[] orders, double[][] rows) {
        return exactPM(new int[][] {orders}, rows);
    }

    /** The unrounded value of {@link #nPS}. Data that are not finite give an {@link ArithmeticException}. */
    public static BigFraction exactPS(int[] orders, double[] data) {
        return Polykay.of(Require.univariate(orders)).fraction(Sample.ofColumns(data));
    }

    /** The unrounded value of {@link #nPM}. Data that are not finite give an {@link ArithmeticException}. */
    public static BigFraction exactPM(int[][] factors, double[][] rows) {
        return Polykay.of(Require.indices(factors)).fraction(Sample.ofRows(rows, factors[0].length));
    }

    /** The sum of x<sup>exponent</sup>. Above exponent 32, on large data, each power is rounded before it is added. */
    public static double powS(int exponent, double[] data) {
        return SinglePowerSum.of(new double[] {Require.atLeast(0, "The exponent", exponent)}, Sample.ofColumns(data));
    }

    /** As {@link #powS(int, double[])}, for an exponent that need not be whole; then each power is rounded. */
    public static double powS(double exponent, double[] data) {
        return SinglePowerSum.of(new double[] {Require.notNegative("The exponent", exponent)}, Sample.ofColumns(data));
    }

    /** The sum over the rows of the product of powers, as {@link #powS(int, double[])}. */
    public static double powS(int[] exponents, double[][] rows) {
        return Values.powerSum(exponents, rows);
    }

    /**
     * The k-statistics from order 1 on with their standard errors, from power sums up to twice the order. The variance
     * of k<sub>r</sub> is estimated without bias by k<sub>r</sub><sup>2</sup> less the polykay (r, r).
     */
    public static List<Estimate> kStats(int order, double[] data) {
        return kStats(order, data, EstimateType.CUMULANT);
    }

    /** As {@link #kStats(int, double[])}, for any type. */
    public static List<Estimate> kStats(int order, double[] data, EstimateType type) {
        return Estimation.upTo(order).withType(type).of(data).toList();
    }

    /** The covariances of the estimates from order 1 on. An entry is NaN if its orders sum to more than the data. */
    public static double[][] kVcov(int order, double[] data, EstimateType type) {
        return Estimation.upTo(order).withType(type).covariances(data);
    }

    /**
     * The k-statistics of every window. Row i holds orders 1 on of the window that ends at value i, bit for bit as of
     * that window alone, and NaN until one is full. The cost does not grow with the window.
     *
     * @param window the number of values, or infinity for windows that all start at the first
     */
    public static double[][] kRolling(int order, double[] series, double window) {
        return kRolling(order, series, window, EstimateType.CUMULANT, false);
    }

    /** As {@link #kRolling(int, double[], double)}, for any type, and perhaps leaving the NaNs out of each window. */
    public static double[][] kRolling(int order, double[] series, double window, EstimateType type, boolean skipNaN) {
        Estimation estimation = Estimation.upTo(order).withType(type);
        return (skipNaN ? estimation.skippingNaN() : estimation).rowsOfWindows(series, window);
    }

    /** Every joint k-statistic of order r. With d variables each row costs C(r + d, d) steps. */
    public static Tensor kTensor(int order, double[][] rows) {
        return Tensor.ofRows(order, rows);
    }

    /**
     * The k-statistic or polykay of one variable in terms of n and the power sums s1, s2, ...: one term per partition
     * and power of n.
     */
    public static Polynomial kFormula(int... orders) {
        return new Polynomial(Formulas.of(Require.univariate(orders)));
    }

    /** The formula of {@link #nPM}, in n and power sums such as {@code s[2,1]}. */
    public static Polynomial kFormula(int[][] factors) {
        return new Polynomial(Formulas.of(Require.indices(factors)));
    }

    /**
     * The partitions of a positive integer, lazily: parts ascending, ordered by largest part, then the next, and so on.
     */
    public static Stream<int[]> intPart(int n) {
        return Partitions.ofInteger(Require.atLeast(1, "n", n)).stream();
    }

    /** The partitions of a multi-index in R's order, lazily and in constant memory. Zero has one, with no column. */
    public static Stream<Partition> mkmSet(int... index) {
        return Partitions.of(Require.index(index)).stream().map(Partition::new);
    }

    /** The ways to write a multi-index as an ordered sum of n columns, which may be zero; lazily. */
    public static Stream<List<MultiIndex>> mkT(int[] index, int n) {
        return Partitions.compositions(Require.index(index), Require.atLeast(1, "n", n)).stream()
                .map(columns -> columns.stream().map(MultiIndex::new).toList());
    }

    /** The permutations of a list that are distinct by {@code equals}, lazily. An empty list has one. */
    public static <T> Stream<List<T>> nPerm(List<T> elements) {
        return Lists.permutations(elements);
    }

    /** Every choice of one element from each set, lazily; the last varies fastest. */
    public static <T> Stream<List<T>> pCart(List<? extends List<? extends T>> sets) {
        return Lists.product(sets);
    }

    /** Each entry of one list joined with each of the other, with the product of their counts; lazily. */
    public static <T> Stream<Counted<T>> mpCart(List<Counted<T>> first, List<Counted<T>> second) {
        return Lists.joined(first, second);
    }

    /** The count of the first entry that has these elements, in any order; 0 if none has. */
    public static <T> BigInteger mCoeff(List<T> elements, List<Counted<T>> entries) {
        return Lists.countOf(elements, entries);
    }

    /** The elements that are distinct by {@code equals}, in order of first appearance. */
    public static <T> List<T> list2Set(Collection<? extends T> elements) {
        return Lists.distinct(elements);
    }

    /** How often each element occurs, in order of first appearance. */
    public static <T> Map<T, Integer> list2m(Collection<? extends T> elements) {
        return Lists.tally(elements);
    }

    /** The distinct elements of all the entries, in order of first appearance. */
    public static <T> List<T> m2Set(List<Counted<T>> entries) {
        return Lists.distinctIn(entries);
    }

    /** The number of partitions of a multi-index, by a recurrence over the indices below it. */
    public static BigInteger countPartitions(int... index) {
        return Counts.partitions(Require.index(index));
    }

    /** The number of set partitions with blocks of the given sizes. Parts of 0 are left out. */
    public static BigInteger countP(int... parts) {
        return VectorPartition.sorted(Require.univariate(parts)).boundedCount();
    }

    /**
     * The number of set partitions that collapse to the given columns: the factorial of their sum, over their
     * factorials and those of their multiplicities. Zero columns are left out.
     */
    public static BigInteger countP(int[][] columns) {
        return VectorPartition.sorted(Require.indices(columns)).boundedCount();
    }

    /**
     * The number of ways to split n things into k non-empty sets; 0 for k above n. At most k powers of big integers.
     */
    public static BigInteger nStirling2(int n, int k) {
        return Sequences.stirling(Require.atLeast(0, "n", n), Require.atLeast(0, "k", k));
    }

    /** The falling factorial n (n - 1) ... (n - k + 1): 1 for k = 0, and 0 for k above n. */
    public static BigInteger ff(int n, int k) {
        return Values.fallingFactorial(n, k);
    }

    /** The falling factorial of a real x, which as in R must be at least k. */
    public static double ff(double x, int k) {
        return Values.fallingFactorial(x, k);
    }

    /**
     * Faà di Bruno's formula: the derivative of f(g<sub>1</sub>, ..., g<sub>n</sub>) at a multi-index, in terms of
     * those of f and the g's. It is 1 at zero.
     */
    public static Polynomial MFB(int[] index, int n) {
        return nestedMFB(index, n);
    }

    /** Faà di Bruno's formula for f(g(h(...))), with the given number of functions at each inner level. */
    public static Polynomial nestedMFB(int[] index, int... functions) {
        return new Polynomial(NestedFaaDiBruno.of(Require.index(index), Require.levels(functions)));
    }

    /**
     * The generalized Bell polynomial: {@link #MFB} with a product of powers of y's for each f. The n inner functions
     * may be the same.
     */
    public static Polynomial GCBellPol(int[] index, int n, boolean sameInner) {
        return new Polynomial(Families.generalizedBell(Require.nonZero(index), Require.atLeast(1, "n", n), sameInner));
    }

    /**
     * The value of {@link #MFB}. The f's take their values in reverse order of first appearance, and the g's in order
     * of first appearance; {@link #assignMFB} shows which goes where.
     */
    public static double e_MFB(int[] index, int n, double[] f, double[] g) {
        return Evaluation.ofFaaDiBruno(index, n).at(f, g).value();
    }

    /** The value of {@link #MFB} at {@code "f[1]=1/2, g[1]=-2"}: R's arithmetic, which is never run as code. */
    public static double e_MFB(int[] index, int n, String assignments) {
        return Evaluation.ofFaaDiBruno(index, n).at(assignments).value();
    }

    /** The values of {@link #e_MFB(int[], int, double[], double[])} as assignments, to 15 digits: R's b = TRUE. */
    public static String assignMFB(int[] index, int n, double[] f, double[] g) {
        return Evaluation.ofFaaDiBruno(index, n).at(f, g).assignments();
    }

    /**
     * {@link #GCBellPol} at values of the g's, in text order of function and subscript. It is a constant, or if {@code
     * y} is empty, a polynomial in the y's. Each coefficient is rounded once.
     */
    public static Polynomial e_GCBellPol(int[] index, int n, double[] y, double[] g) {
        return Evaluation.ofBell(index, n).at(y, g).polynomial();
    }

    /** {@link #GCBellPol} at {@code "y1=2, g1[1]=1/3, g2[1]=5"}. The y's that have no value stay variables. */
    public static Polynomial e_GCBellPol(int[] index, int n, String assignments) {
        return Evaluation.ofBell(index, n).at(assignments).polynomial();
    }

    /** As {@link #assignMFB}, for {@link #e_GCBellPol(int[], int, double[], double[])}. */
    public static String assignGCBellPol(int[] index, int n, double[] y, double[] g) {
        return Evaluation.ofBell(index, n).at(y, g).assignments();
    }

    /**
     * A row for each factor, lazily; a term's coefficient goes with its first. Text goes by {@link Polynomial#parse}.
     */
    public static Stream<FactorRow> MFB2Set(Polynomial polynomial) {
        return FactorRows.of(polynomial.poly()).stream().map(FactorRow::of);
    }

    /** Multiplies the rows of each term, merges equal factors, sums equal terms, and drops those that vanish. */
    public static Polynomial Set2expr(List<FactorRow> rows) {
        return new Polynomial(Terms.ofRows(rows));
    }

    /** The complete exponential Bell polynomial: one term for each partition of n. */
    public static Polynomial eBellPol(int n) {
        return eBellPol(n, 0);
    }

    /**
     * The partial exponential Bell polynomial B(n, m), with a term for each partition into m parts; the complete one
     * for 0.
     */
    public static Polynomial eBellPol(int n, int m) {
        return new Polynomial(
                Families.exponentialBell(Index.of(Require.atLeast(1, "n", n)), Require.atLeast(0, "m", m)));
    }

    /**
     * The ordinary Bell polynomial: the coefficient of t<sup>n</sup> in (y1 t + y2 t<sup>2</sup> + ...)<sup>m</sup>, or
     * for 0 their sum over m.
     */
    public static Polynomial oBellPol(int n, int m) {
        return new Polynomial(Families.ordinaryBell(Require.atLeast(1, "n", n), Require.atLeast(0, "m", m)));
    }

    /** The central Bell polynomial: {@link #eBellPol(int, int)} at (y1, 0, y3/4, 0, y5/16, ...). */
    public static Polynomial centralBellPol(int n, int m) {
        return new Polynomial(Families.centralBell(Require.atLeast(1, "n", n), Require.atLeast(0, "m", m)));
    }

    /** The general partition polynomial: the sum over m of a<sub>m</sub> B(n, m). */
    public static Polynomial gpPart(int n) {
        return new Polynomial(Families.generalPartition(Require.atLeast(1, "n", n)));
    }

    /**
     * The polynomial whose coefficient of y<sup>k</sup> counts the partitions of n into k parts; n<sup>2</sup>
     * additions.
     */
    public static Polynomial pPart(int n) {
        return new Polynomial(Families.partitionCounts(Require.atLeast(1, "n", n)));
    }

    /** The cumulant at a non-zero multi-index in terms of the moments {@code m}: one term for each partition. */
    public static Polynomial cum2mom(int... index) {
        return new Polynomial(Families.cumulant(Require.nonZero(index)));
    }

    /** The moment at a non-zero multi-index in terms of the cumulants {@code k}: one term for each partition. */
    public static Polynomial mom2cum(int... index) {
        return new Polynomial(Families.moment(Require.nonZero(index)));
    }

    /**
     * The value of {@link #eBellPol(int, int)} at y1 = values[0], ..., of which n - m + 1 are read, or n for m = 0. It
     * lists no partitions, and takes n<sup>2</sup> products of big integers.
     */
    public static double e_eBellPol(int n, int m, double[] values) {
        return Values.bell(n, m, values);
    }

    /** As {@link #e_eBellPol(int, int, double[])}, at complex values. */
    public static Complex e_eBellPol(int n, int m, Complex[] values) {
        return Values.bell(n, m, values);
    }

    /**
     * B(i, k) at the values, as entry [i - 1][k - 1] for all i and k up to n; n<sup>3</sup> / 6 products of big
     * integers.
     */
    public static double[][] bellTriangle(int n, double[] values) {
        return Values.bellTriangle(n, values);
    }

    /** The cumulants from the raw moments, both from order 1: the logarithm of their series, in quadratic time. */
    public static double[] momentsToCumulants(double[] moments) {
        return Dyadic.round(Conversion.TO_CUMULANTS.fromOrderOne(Dyadic.each(moments)));
    }

    /** The inverse of {@link #momentsToCumulants(double[])}. */
    public static double[] cumulantsToMoments(double[] cumulants) {
        return Dyadic.round(Conversion.TO_MOMENTS.fromOrderOne(Dyadic.each(cumulants)));
    }

    /**
     * The joint cumulants from the joint moments. Both arrays run over all orders from zero to {@code highest}, the
     * first varying fastest. The moment at zero must be 1, and the cumulant there is 0.
     */
    public static double[] momentsToCumulants(int[] highest, double[] moments) {
        return Dyadic.round(Conversion.TO_CUMULANTS.fromOrderZero(Require.index(highest), Dyadic.each(moments)));
    }

    /** The inverse of {@link #momentsToCumulants(int[], double[])}. */
    public static double[] cumulantsToMoments(int[] highest, double[] cumulants) {
        return Dyadic.round(Conversion.TO_MOMENTS.fromOrderZero(Require.index(highest), Dyadic.each(cumulants)));
    }

    /** The product of polynomials without constant terms, each as its coefficients of y, y<sup>2</sup>, and so on. */
    public static double[] pPoly(double[]... factors) {
        return Values.product(factors);
    }

    /** Those of {@link #mkmSet} that have exactly so many columns, in its order, and without making the others. */
    public static Stream<Partition> partitionsInto(int[] index, int blocks) {
        return Expansions.partitions(index, blocks);
    }

    /** The number of {@link #partitionsInto}: R's {@code countPartitions} with {@code blocks}. */
    public static BigInteger countPartitionsInto(int[] index, int blocks) {
        return Expansions.count(index, blocks);
    }

    /** {@link #e_eBellPol(int, int, double[])} from the values' logarithms and signs; with no signs, all are 1. */
    public static LogValue logBellPol(int n, int m, double[] logs, int... signs) {
        return Expansions.logBell(n, m, logs, signs);
    }

    /** The joint cumulant of the k-statistics of these orders, in n and the population's {@code k[1]}, and so on. */
    public static Polynomial samplingCumulant(int... orders) {
        return Expansions.samplingCumulant(Require.univariate(orders));
    }

    /** As {@link #samplingCumulant(int...)}, with a multi-index for each k-statistic. */
    public static Polynomial samplingCumulant(int[][] orders) {
        return Expansions.samplingCumulant(Require.indices(orders));
    }

    /** The Edgeworth density, with every term that the cumulants k from order 1 determine. */
    public static SeriesValues dEdgeworth(double[] x, double[] k) {
        return SeriesValues.densities(x, k);
    }

    /** The integral of {@link #dEdgeworth} over a tail. */
    public static SeriesValues pEdgeworth(double[] q, double[] k, boolean lowerTail) {
        return SeriesValues.probabilities(q, k, lowerTail);
    }

    /** The Cornish-Fisher quantiles, which invert {@link #pEdgeworth} term by term; NaN for p outside [0, 1]. */
    public static SeriesValues qCornishFisher(double[] p, double[] k, boolean lowerTail) {
        return SeriesValues.quantiles(p, k, lowerTail);
    }
}
