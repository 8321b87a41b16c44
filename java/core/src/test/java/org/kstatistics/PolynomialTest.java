package org.kstatistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the methods of {@link Polynomial}, on polynomials of every family and on parsed text. */
class PolynomialTest {
    static Stream<Polynomial> samples() {
        return Stream.of(
                KStatistics.MFB(new int[] {2, 1}, 2),
                KStatistics.MFB(new int[] {3}, 1),
                KStatistics.MFB(new int[] {0}, 1),
                KStatistics.nestedMFB(new int[] {2}, 2, 1),
                KStatistics.GCBellPol(new int[] {2, 1}, 2, true),
                KStatistics.cum2mom(4),
                KStatistics.eBellPol(3, 5),
                KStatistics.oBellPol(5, 0),
                KStatistics.oBellPol(1, 0),
                KStatistics.centralBellPol(7, 0),
                KStatistics.gpPart(4),
                KStatistics.pPart(9),
                KStatistics.e_GCBellPol(new int[] {2}, 1, "g[1]=0.5, g[2]=-1"),
                KStatistics.kFormula(1),
                KStatistics.kFormula(2, 2),
                KStatistics.kFormula(new int[][] {{2, 1}}),
                Polynomial.parse("k[4] / n + 2 k[2]^2 / (n - 1)"),
                Polynomial.parse("4 (n - 2) k[3]^2 / (n (n - 1)^2) - (n^2 + 3 n - 1) k[2] / (n - 1)^2"));
    }

    private static Map<String, Double> valuesFor(Polynomial polynomial) {
        Map<String, Double> values = new LinkedHashMap<>();
        polynomial.variables().forEach(name -> values.put(name, 7.25 + values.size()));
        return values;
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("samples")
    void theTextReadsBack(Polynomial sample) {
        Polynomial parsed = Polynomial.parse(sample.toString());
        assertEquals(sample.toString(), parsed.toString());
        assertEquals(sample, parsed);
        assertEquals(sample.hashCode(), parsed.hashCode());
        assertEquals(sample.terms().toList(), parsed.terms().toList());
        assertEquals(sample.evaluate(valuesFor(sample)), parsed.evaluate(valuesFor(sample)));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("samples")
    void termsBuildAPolynomialThatReadsBack(Polynomial sample) {
        List<Polynomial.Term> terms = sample.terms().toList();
        assertEquals(terms, Polynomial.of(terms).terms().toList());
        assertEquals(
                terms, Polynomial.parse(Polynomial.of(terms).toString()).terms().toList());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("samples")
    void replacingVariablesOneByOneKeepsTheValue(Polynomial sample) {
        Map<String, Double> open = new HashMap<>(valuesFor(sample));
        double expected = sample.evaluate(open);
        Polynomial rest = sample;
        for (String name : sample.variables()) {
            rest = rest.substitute(Map.of(name, BigFraction.from(open.remove(name))));
            assertEquals(expected, rest.evaluate(open), name);
            assertEquals(expected, Polynomial.parse(rest.toString()).evaluate(open), rest.toString());
        }
        assertEquals(List.of(), rest.variables());
    }

    @Test
    void substitutionIsExactAndSumsEqualTerms() {
        Polynomial bell = KStatistics.eBellPol(3);
        assertEquals(
                "1/27 + (y2) + (y3)",
                bell.substitute(Map.of("y1", BigFraction.of(1, 3))).toString());
        assertEquals(
                "1/1000 + (y3)",
                bell.substitute(Map.of("y1", new BigDecimal("0.1"), "y2", 0)).toString());
        assertEquals("2 + 3(y2)", bell.substitute(Map.of("y1", 1, "y3", 1)).toString());
        assertThrows(
                IllegalArgumentException.class, () -> KStatistics.kFormula(2).substitute(Map.of("n", 1)));
        assertThrows(IllegalArgumentException.class, () -> bell.substitute(Map.of("y1", Double.NaN)));
    }

    @Test
    void aFormulaNamesTheSizeOfTheSample() {
        assertEquals(List.of("s1", "n"), KStatistics.kFormula(1).variables());
    }

    @Test
    void comparingAndHashingReadOnlyTheFirstTerms() {
        AtomicInteger read = new AtomicInteger();
        Polynomial counted = new Polynomial(KStatistics.eBellPol(60).poly().map(term -> {
            read.incrementAndGet();
            return term;
        }));
        assertEquals(counted, counted);
        assertNotEquals(counted, KStatistics.eBellPol(59));
        assertEquals(KStatistics.eBellPol(60).hashCode(), counted.hashCode());
        assertTrue(read.get() < 100, read + " terms were read");
        assertNotEquals(Polynomial.parse("x + y"), Polynomial.parse("x + y + z"));
    }

    @Test
    void equalityIsThatOfTheTextAndTheTermsAreExact() {
        Polynomial third = KStatistics.Set2expr(List.of(new FactorRow(1, "1/3", "x", "1", 1)));
        Polynomial decimal = Polynomial.parse("0.333333333333333x[1]");
        assertEquals(third, decimal);
        assertNotEquals(third.terms().toList(), decimal.terms().toList());
        assertNotEquals(Polynomial.parse("x + y"), Polynomial.parse("y + x"));
    }

    @Test
    void latexHasSubscriptsPowersAndFractions() {
        assertEquals("3 y_{2}^{2} + 4 y_{1} y_{3}", KStatistics.eBellPol(4, 2).toLatex());
        assertEquals(
                "2 m_{1}^{3} - 3 m_{1} m_{2} + m_{3}", KStatistics.cum2mom(3).toLatex());
        assertEquals(
                "f_{1,0} g_{1;1} + f_{0,1} g_{2;1}",
                KStatistics.MFB(new int[] {1}, 2).toLatex());
        assertEquals(
                "y_{1}^{3} + \\frac{1}{4} y_{3}",
                KStatistics.centralBellPol(3, 0).toLatex());
        assertEquals("y_{1}^{2} + y_{2}", KStatistics.oBellPol(2, 0).toLatex());
        assertEquals(
                "\\frac{n s_{2} - s_{1}^{2}}{n (n - 1)}",
                KStatistics.kFormula(2).toLatex());
        assertEquals(
                "\\frac{k_{4}}{n} + \\frac{2 k_{2}^{2}}{n - 1}",
                KStatistics.samplingCumulant(2, 2).toLatex());
        assertEquals(
                "-2.5 \\times 10^{-20} \\mathrm{rate}",
                Polynomial.parse("-2.5e-20(rate)").toLatex());
        assertEquals("0", KStatistics.eBellPol(3, 5).toLatex());
    }

    @Test
    void aLongTextInLatexLosesNoTerm() {
        String latex = KStatistics.eBellPol(35).toLatex();
        assertEquals(KStatistics.countPartitions(35).intValueExact(), latex.split(" \\+ ").length);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x +", "exp(y)", "two words", "x^1.5", "(x", "1/0x", "System.exit(1)"})
    void otherTextIsRefusedAtOnce(String text) {
        String message = assertThrows(IllegalArgumentException.class, () -> Polynomial.parse(text))
                .getMessage();
        assertTrue(message.startsWith("Cannot read"), message);
    }

    @Test
    void aNullArgumentIsNeverTakenForAValue() {
        assertThrows(NullPointerException.class, () -> Polynomial.parse(null));
        assertThrows(NullPointerException.class, () -> Polynomial.of(null));
        assertThrows(NullPointerException.class, () -> KStatistics.eBellPol(2).evaluate(null));
        assertThrows(NullPointerException.class, () -> KStatistics.nKS(2, null));
        assertThrows(NullPointerException.class, () -> KStatistics.mCoeff(null, List.of()));
        assertThrows(NullPointerException.class, () -> KStatistics.mpCart(List.of(), null));
    }

    /** Example 25 of Di Nardo and Guarino (2022): the fourth elementary symmetric polynomial, in power sums. */
    @Test
    void editedRowsMakeANewFamily() {
        List<FactorRow> rows = KStatistics.MFB2Set(KStatistics.MFB(new int[] {4}, 1))
                .map(PolynomialTest::inPowerSums)
                .toList();
        Polynomial e4 = Polynomial.parse("1/24( " + KStatistics.Set2expr(rows) + " )");
        assertEquals("1/24( (p1^4) - 6(p1^2)(p2) + 3(p2^2) + 8(p1)(p3) - 6(p4) )", e4.toString());
        // These are the power sums of 1, 2, 3 and 4, whose product is 24.
        assertEquals(24, e4.evaluate(Map.of("p1", 10, "p2", 30, "p3", 100, "p4", 354)));
    }

    private static FactorRow inPowerSums(FactorRow row) {
        if (row.variable().equals("f")) {
            return new FactorRow(row.term(), row.coefficient() + " * (-1)^4", "", "", 1);
        }
        String weight = row.coefficient() + " * (-factorial(" + row.subscript() + " - 1))^" + row.power();
        String factor = "(p" + row.subscript() + (row.power() > 1 ? "^" + row.power() : "") + ")";
        return new FactorRow(row.term(), weight, factor, "", 1);
    }
}
