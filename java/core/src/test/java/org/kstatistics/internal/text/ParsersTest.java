package org.kstatistics.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kstatistics.KStatistics;
import org.kstatistics.Polynomial;
import org.kstatistics.internal.numbers.FractionOrDouble;

class ParsersTest {
    private static final List<Polynomial> SAMPLES = List.of(
            KStatistics.MFB(new int[] {2, 1}, 2),
            KStatistics.cum2mom(4),
            KStatistics.oBellPol(5, 0),
            KStatistics.centralBellPol(7, 0),
            KStatistics.gpPart(4),
            KStatistics.pPart(9),
            KStatistics.kFormula(2, 2));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-2^2|-4",
                "2^-1|0.5",
                "2^3^2|512",
                "1/3*3-1|0",
                "0.1+0.2-0.3|0",
                "6*((-factorial(2))^3)|-48",
                "choose(5, 2)/abs(-4)|2.5",
                "gamma(5) - 1e1|14",
                "-2**3**2*2|-1024",
                "2*-5%%3^1|2",
                "1%%0.1 + 1%/%0.1|10",
                "log(1000, base = 10) + 8^(1/3)|5",
                "(1+1/100000)^100000|2.7182682371744895",
                "(-1-1/100000)^100001|-2.7182954198568616",
                "(1+1e-30)^1e30|2.718281828459045",
                "(1+1/100000)^100000.5|2.718281828481697",
                "log(1+1e-30)|1e-30",
                "log10(factorial(200)/factorial(199)*5e400)|403",
                "0x1fL + TRUE + FALSE + logb(8, base = 2)|35",
                "sqrt(4e400)|2e200",
                "sqrt(16) + log(1) + exp(0) + cos(0) + sin(0)|6"
            })
    void arithmeticHasRsPrecedenceAndIsExact(String text, double expected) {
        assertEquals(expected, Arithmetic.evaluate(text).doubleValue());
    }

    @Test
    void fractionsStayInLowestTerms() {
        Random random = new Random(3);
        for (int trial = 0; trial < 2000; trial++) {
            int[] n = random.ints(8, -12, 12).map(i -> i < 0 ? i : i + 1).toArray();
            String text = "(%d/%d + %d/%d) * (%d/%d) / (%d/%d)^-3"
                    .formatted(Arrays.stream(n).boxed().toArray());
            BigFraction expected = BigFraction.of(n[0], n[1])
                    .add(BigFraction.of(n[2], n[3]))
                    .multiply(BigFraction.of(n[4], n[5]))
                    .multiply(BigFraction.of(n[6], n[7]).pow(3));
            assertEquals(FractionOrDouble.of(expected), Arithmetic.evaluate(text), text);
        }
    }

    @Test
    void everyFamilyReadsBackTermForTerm() {
        for (Polynomial sample : SAMPLES) {
            Map<String, Double> values = new HashMap<>();
            sample.variables().forEach(name -> values.put(name, 7.25 + values.size()));
            assertEquals(
                    sample.evaluate(values), PolyParser.parse(sample.toString()).evaluate(values::get));
        }
    }
}
