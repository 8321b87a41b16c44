package org.kstatistics.internal.estimators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kstatistics.Hostile;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.partitions.Index;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.FastSums;
import org.kstatistics.internal.sums.Monomials;
import org.kstatistics.internal.sums.Sample;

class FastRouteTest {
    private static final Set<Hostile> MILD = Set.of(Hostile.PLAIN, Hostile.OFFSET, Hostile.SORTED);

    private final Random random = new Random(2);

    @ParameterizedTest
    @EnumSource(Hostile.class)
    void equalsTheExactRouteOrDeclines(Hostile kind) {
        for (int trial = 0; trial < 30; trial++) {
            int variables = 1 + trial % 2;
            int order = 1 + random.nextInt(8);
            Polykay polykay = Polykay.of(Arrays.stream(Hostile.factors(random, order, variables))
                    .map(Index::of)
                    .toList());
            Sample sample = Sample.ofRows(kind.rows(random, 2 * random.nextInt(5, 10_000), variables), variables);
            Monomials monomials = Monomials.upTo(polykay.reach(variables), order);
            Estimator estimator = new Estimator(monomials, List.of(polykay));
            Optional<double[]> fast = estimator.quickly(sample);
            assertTrue(fast.isPresent() || !MILD.contains(kind), "The fast route must serve ordinary data");
            fast.ifPresent(result -> assertArrayEquals(estimator.exactly(ExactSums.of(monomials, sample)), result));
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = Hostile.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"HUGE", "TINY"})
    void everySumIsWithinItsBound(Hostile kind) {
        // Most values are 0, so that 0 is the centre and the exact sums are the plain ones.
        double[] x = new double[50_000];
        double[] values = kind.values(random, x.length / 3);
        System.arraycopy(values, 0, x, 0, values.length);
        Monomials monomials = Monomials.upTo(Index.of(7), 7);
        FastSums.Bounded fast = FastSums.of(monomials, Sample.ofColumns(x)).orElseThrow();
        for (int m = 1; m < monomials.size(); m++) {
            BigDecimal exact = BigDecimal.ZERO;
            for (double value : values) {
                exact = exact.add(new BigDecimal(value).pow(monomials.degree(m)));
            }
            BigDecimal error = decimal(fast.sums().sums()[m]).subtract(exact).abs();
            assertTrue(error.compareTo(decimal(fast.errors()[m])) <= 0, "degree " + monomials.degree(m));
        }
    }

    private static BigDecimal decimal(Dyadic value) {
        BigDecimal base = new BigDecimal(value.exponent() < 0 ? "0.5" : "2");
        return new BigDecimal(value.mantissa()).multiply(base.pow(Math.abs(value.exponent())));
    }
}
