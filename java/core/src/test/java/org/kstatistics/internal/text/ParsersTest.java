package org.kstatistics.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kstatistics.KStatistics;
import org.kstatistics.Polynomial;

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
                "sqrt(16) + log(1) + exp(0) + cos(0) + sin(0)|6"
            })
    void arithmeticHasRsPrecedenceAndIsExact(String text, double expected) {
        assertEquals(expected, Arithmetic.evaluate(text).doubleValue());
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
