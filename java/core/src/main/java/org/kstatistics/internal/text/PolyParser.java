package org.kstatistics.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.FractionOrDouble;
import org.kstatistics.internal.polynomials.Factor;
import org.kstatistics.internal.polynomials.Poly;
import org.kstatistics.internal.polynomials.Spelling;
import org.kstatistics.internal.polynomials.Term;

/** Reads back the text of any polynomial or formula that {@link Poly} writes. */
public final class PolyParser {
    private static final Pattern SCALE = Pattern.compile("1/(\\d++)\\( ");
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_.]*+(?:(?<=\\d)(?:,\\d++)*+)?+");
    private static final Pattern SUBSCRIPT = Pattern.compile("\\[([\\p{L}\\d,]++)]");
    private static final Pattern DOUBLE = Pattern.compile("\\d++(?:\\.|[eE][+-]?+\\d)|\\.\\d");
    private static final Pattern INFINITY = Pattern.compile("Inf(?![\\p{L}\\d])");
    private static final Pattern POWER = Pattern.compile("\\d{1,9}+(?![\\d.])");

    /** A longer name before a bracket reads as a function call, such as exp(y), and is refused. */
    private static final Pattern NAME_BEFORE_BRACKET = Pattern.compile("\\p{L}\\d++");

    private final Scanner in;

    /** Only a formula has spaces between its factors; elsewhere they would let any words pass as a product. */
    private final boolean formula;

    private PolyParser(String text) {
        in = new Scanner(text, "a polynomial");
        formula = text.contains(" / n") || text.contains(" / (n");
    }

    public static Poly parse(String text) {
        PolyParser parser = new PolyParser(text);
        Poly polynomial = parser.in.take(SCALE) == null ? parser.quotient() : parser.scaled();
        parser.in.expectEnd();
        return polynomial;
    }

    private Poly scaled() {
        in.rewind(0);
        in.expect('1');
        in.expect('/');
        FractionOrDouble scale = divisor();
        in.expect('(');
        List<Term> terms = List.of();
        if (!in.take(')')) {
            terms = sum().stream()
                    .map(term -> new Term(term.coefficient().divide(scale), term.factors()))
                    .toList();
            in.expect(')');
        }
        return Poly.of(terms, Spelling.STANDARD).scaledInText(scale.fraction().getNumerator());
    }

    private Poly quotient() {
        if (!formula) {
            return Poly.of(in.atEnd() ? List.of() : sum(), Spelling.FRACTIONS);
        }
        boolean enclosed = in.take('(');
        List<Term> terms = enclosed ? sum() : List.of(term(in.take('-')));
        if (enclosed) {
            in.expect(')');
        }
        in.expect('/');
        return Poly.of(terms, Spelling.FORMULA).overFallingFactorial(fallingFactors());
    }

    private int fallingFactors() {
        boolean enclosed = in.take('(');
        in.expect('n');
        int factors = 1;
        while (enclosed && !in.take(')')) {
            for (char expected : ("(n-" + factors++ + ")").toCharArray()) {
                in.expect(expected);
            }
        }
        return factors;
    }

    private List<Term> sum() {
        List<Term> terms = new ArrayList<>();
        boolean negative = in.take('-');
        do {
            Budget.current().checkpoint();
            terms.add(term(negative));
            negative = in.take('-');
        } while (negative || in.take('+'));
        return terms;
    }

    private Term term(boolean negative) {
        FractionOrDouble number = coefficient();
        List<Factor> factors = new ArrayList<>();
        while (true) {
            boolean explicit = (number != null || !factors.isEmpty()) && in.take('*');
            boolean detached = !formula && !explicit && !factors.isEmpty() && in.followsSpace();
            Factor factor = detached ? null : factor();
            if (factor == null) {
                if (explicit || number == null && factors.isEmpty()) {
                    throw in.fault("a number or a variable is expected");
                }
                FractionOrDouble size = number == null ? FractionOrDouble.ONE : number;
                return new Term(negative ? size.negate() : size, List.copyOf(factors));
            }
            factors.add(factor);
        }
    }

    /** A decimal point or an exponent marks a double, which has been rounded. */
    private FractionOrDouble coefficient() {
        int start = in.position();
        boolean rounded = in.take(DOUBLE) != null;
        in.rewind(start);
        if (in.take(INFINITY) != null) {
            return FractionOrDouble.approximately(Double.POSITIVE_INFINITY);
        }
        FractionOrDouble number = in.number();
        if (number != null && in.touches('/')) {
            in.expect('/');
            return number.divide(divisor());
        }
        return rounded ? FractionOrDouble.approximately(number.doubleValue()) : number;
    }

    private FractionOrDouble divisor() {
        FractionOrDouble divisor = in.number();
        if (divisor == null || divisor.signum() == 0) {
            throw in.fault("a divisor other than zero is expected");
        }
        return divisor;
    }

    private Factor factor() {
        boolean bracketed = in.take('(');
        Matcher match = in.take(NAME);
        if (match == null) {
            if (bracketed) {
                throw in.fault("a variable is expected");
            }
            return null;
        }
        String name = match.group();
        if (in.touches('(') && !NAME_BEFORE_BRACKET.matcher(name).matches()) {
            throw in.fault(Scanner.quote(name) + " is used as a function");
        }
        Matcher subscript = in.take(SUBSCRIPT);
        Factor factor = new Factor(name, subscript == null ? "" : subscript.group(1), power(), bracketed);
        if (bracketed) {
            in.expect(')');
            return factor.withPower((long) factor.power() * power());
        }
        return factor;
    }

    private int power() {
        if (!in.take('^')) {
            return 1;
        }
        Matcher digits = in.take(POWER);
        if (digits == null) {
            throw in.fault("a whole power of at most nine digits is expected");
        }
        return Integer.parseInt(digits.group());
    }
}
