import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.kstatistics.Accumulator;
import org.kstatistics.KStatistics;

/**
 * An ordinary program, which is compiled against each release and then run on the current jar. It prints the label and
 * the outcome of each call. A paragraph that is headed by the number of a release is left out for earlier releases, and
 * so it names that release's new classes in full.
 */
public final class Ordinary {
    private static final double[] X =
            IntStream.range(0, 60).mapToDouble(i -> 1e6 + i * i % 17 / 10.0).toArray();
    private static final double[] Y = Arrays.stream(X).map(Math::sqrt).toArray();
    private static final double[][] ROWS =
            IntStream.range(0, 60).mapToObj(i -> new double[] {X[i], Y[i]}).toArray(double[][]::new);
    private static final double[] K = {0, 1, 0.2, 0.1};

    private Ordinary() {}

    public static void main(String[] arguments) {
        int[] index = {2, 1};
        Accumulator sums = Accumulator.create(8).acceptAll(X);
        show("nKS", () -> KStatistics.nKS(4, X));
        show("nKM", () -> KStatistics.nKM(index, ROWS));
        show("nPS", () -> KStatistics.nPS(index, X));
        show("exactKS", () -> KStatistics.exactKS(3, X));
        show("kStats", () -> KStatistics.kStats(4, X));
        show("kTensor", () -> KStatistics.kTensor(3, ROWS).get(0, 1, 1));
        show("kFormula", () -> KStatistics.kFormula(3).toLatex());
        show("mkmSet", () -> KStatistics.mkmSet(2, 2).toList());
        show("intPart", () -> KStatistics.intPart(5).toArray());
        show("MFB", () -> KStatistics.MFB(index, 2));
        show("evaluate", () -> KStatistics.eBellPol(3, 2).evaluate(Map.of("y1", 2, "y2", 0.1)));
        show("bellTriangle", () -> KStatistics.bellTriangle(4, K));
        show("cumulantsToMoments", () -> KStatistics.cumulantsToMoments(K));
        show("toBytes", sums::toBytes);
        show(
                "combine",
                () -> Accumulator.fromBytes(sums.toBytes()).combine(sums).nPS(index));
        show(
                "collector",
                () -> Arrays.stream(X).boxed().collect(Accumulator.collector(3)).nKS(3));

        // Since 1.1.0
        for (var type : org.kstatistics.EstimateType.values()) {
            show("kStats " + type, () -> sums.kStats(4, type));
            show("kVcov " + type, () -> KStatistics.kVcov(3, X, type));
            show("kRolling " + type, () -> KStatistics.kRolling(3, X, 7, type, true));
        }
        show("expanding windows", () -> KStatistics.kRolling(2, X, Double.POSITIVE_INFINITY));
        show("Columns", () -> org.kstatistics.Columns.of(X, Y).nKM(index));
        show("parse", () -> org.kstatistics.Polynomial.parse("2(y1^2) + 3(y2)").variables());
        show("samplingCumulant", () -> KStatistics.samplingCumulant(2, 3));
        show("pEdgeworth", () -> KStatistics.pEdgeworth(K, K, true).toArray());

        // Since 1.2.0
        List<Integer> keys = IntStream.range(0, 60).mapToObj(i -> i % 7).toList();
        long[] counts = IntStream.range(0, 60).mapToLong(i -> i % 3).toArray();
        for (var errors : org.kstatistics.ErrorType.values()) {
            var estimation = org.kstatistics.Estimation.upTo(4).withErrors(errors);
            show("of " + errors, () -> estimation.of(X, counts).toList());
            show("whyNoError " + errors, () -> estimation.of(K).whyNoError(4));
            show("byGroup " + errors, () -> estimation.byGroup(X, counts, keys));
            show("ofWindows " + errors, () -> estimation.ofWindows(X, 9));
            show("covariances " + errors, () -> estimation.covariances(sums));
        }

        System.out.flush();
    }

    private static void show(String label, Callable<Object> call) {
        try {
            System.out.println(label + "\tvalue\t"
                    + Arrays.deepToString(new Object[] {call.call()}).replace('\n', ' '));
        } catch (Exception | LinkageError e) {
            System.out.println(label + "\terror\t" + e);
        }
    }
}
