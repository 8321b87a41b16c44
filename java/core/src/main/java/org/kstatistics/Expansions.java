package org.kstatistics;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.kstatistics.internal.distributions.SamplingCumulant;
import org.kstatistics.internal.partitions.BlockCounts;
import org.kstatistics.internal.partitions.Index;
import org.kstatistics.internal.partitions.Partitions;
import org.kstatistics.internal.polynomials.BellValues;
import org.kstatistics.internal.polynomials.LogBell;

/** The methods of {@link KStatistics} for blocks, logarithms and sampling cumulants. */
final class Expansions {
    private Expansions() {}

    static Stream<Partition> partitions(int[] index, int blocks) {
        return Partitions.of(Require.index(index), Require.atLeast(0, "blocks", blocks)).stream()
                .map(Partition::new);
    }

    static BigInteger count(int[] index, int blocks) {
        return BlockCounts.of(Require.index(index), Require.atLeast(0, "blocks", blocks));
    }

    static LogValue logBell(int n, int m, double[] logs, int[] signs) {
        int needed = BellValues.valuesNeeded(Require.atLeast(0, "n", n), Require.atLeast(0, "m", m));
        Require.atLeast(needed, "The number of values", logs.length);
        if (signs.length > 0) {
            Require.length("The array of signs", logs.length, signs.length);
        }
        for (int sign : signs) {
            if (sign != Integer.signum(sign)) {
                throw new IllegalArgumentException("A sign must be -1, 0 or 1, but it is " + sign);
            }
        }
        LogBell value = LogBell.of(n, m, logs, i -> signs.length == 0 ? 1 : signs[i]);
        return new LogValue(value.log(), value.sign(), value.error());
    }

    static Polynomial samplingCumulant(List<Index> statistics) {
        statistics.forEach(statistic -> Require.nonZero(statistic.toArray()));
        return new Polynomial(SamplingCumulant.of(statistics));
    }
}
