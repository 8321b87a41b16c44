package org.kstatistics.internal.text;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import org.kstatistics.internal.numbers.FractionOrDouble;
import org.kstatistics.internal.numbers.NumberText;
import org.kstatistics.internal.partitions.Cursor;
import org.kstatistics.internal.polynomials.Factor;
import org.kstatistics.internal.polynomials.Poly;
import org.kstatistics.internal.polynomials.Spelling;
import org.kstatistics.internal.polynomials.Term;

/** Writes a polynomial as text, term by term. Programs parse this text, so each quirk of the original is kept. */
public final class PolyWriter {
    static final int PIECE_CHARACTERS = 1 << 18;

    private final StringBuilder text = new StringBuilder();
    private final Poly polynomial;
    private final Spelling spelling;
    private final boolean scaled;
    private final boolean enclosed;
    private final Cursor<Term> terms;
    private Term term;
    private Term following;
    private boolean first = true;
    private boolean ended;

    private PolyWriter(Poly polynomial) {
        this.polynomial = polynomial;
        spelling = polynomial.spelling();
        scaled = !polynomial.scale().equals(BigInteger.ONE);
        terms = polynomial.terms();
        term = terms.next();
        following = terms.next();
        enclosed = polynomial.fallingFactors() > 0 && following != null;
        text.append(scaled ? "1/" + polynomial.scale() + "( " : "").append(enclosed ? "(" : "");
    }

    public static String text(Poly polynomial) {
        return start(polynomial, Integer.MAX_VALUE);
    }

    /** The start of the text, up to that many characters. */
    public static String start(Poly polynomial, int characters) {
        StringBuilder text = new PolyWriter(polynomial).fill(characters);
        return text.substring(0, Math.min(characters, text.length()));
    }

    /** Passes the text to the consumer in pieces, except for the last piece, which it returns. */
    public static String write(Poly polynomial, Consumer<String> earlierPieces) {
        PolyWriter writer = new PolyWriter(polynomial);
        while (writer.fill(PIECE_CHARACTERS).length() >= PIECE_CHARACTERS) {
            earlierPieces.accept(writer.text.toString());
            writer.text.setLength(0);
        }
        return writer.text.toString();
    }

    /** Writes both texts a term at a time, and stops at the first difference. */
    public static boolean sameText(Poly one, Poly other) {
        PolyWriter left = new PolyWriter(one);
        PolyWriter right = new PolyWriter(other);
        while (true) {
            int common = Math.min(left.fill(1).length(), right.fill(1).length());
            if (common == 0) {
                return left.text.length() == right.text.length();
            }
            if (!left.text.substring(0, common).equals(right.text.substring(0, common))) {
                return false;
            }
            left.text.delete(0, common);
            right.text.delete(0, common);
        }
    }

    /** What a factor is a power of: {@code g[1,0]}, or {@code (n - 1)}. */
    public static String base(Factor factor) {
        return factor.isSum() ? "(" + text(Poly.of(factor.sum(), Spelling.FORMULA)) + ")" : factor.variable();
    }

    static String number(Spelling spelling, FractionOrDouble size) {
        if (size.isWhole()) {
            return size.numerator().toString();
        }
        return size.isExact() && spelling != Spelling.STANDARD
                ? size.numerator() + "/" + size.denominator()
                : NumberText.of(size.doubleValue());
    }

    /** Writes further terms until the buffer holds that many characters, or the text ends. */
    private StringBuilder fill(int characters) {
        while (term != null && text.length() < characters) {
            writeTerm(scaled ? term.times(FractionOrDouble.of(polynomial.scale())) : term);
            first = false;
            term = following;
            following = terms.next();
        }
        if (term == null && !ended) {
            ended = true;
            text.append(enclosed ? ")" : "").append(scaled ? " )" : "");
            writeDenominator(polynomial.denominator(1));
            text.append(spelling == Spelling.PADDED ? " " : "");
        }
        return text;
    }

    private void writeTerm(Term written) {
        boolean negative = written.coefficient().signum() < 0;
        if (negative) {
            text.append(first && (spelling == Spelling.EVALUATED || spelling == Spelling.FORMULA) ? "-" : " - ");
        } else if (!first) {
            text.append(" + ");
        }
        List<Factor> above = spelling == Spelling.FORMULA ? written.above() : written.factors();
        String number = number(spelling, written.coefficient().abs());
        int start = text.length();
        if (!number.equals("1") || above.isEmpty() || negative && spelling == Spelling.EVALUATED) {
            text.append(number);
        }
        writeProduct(above, start);
        if (spelling == Spelling.FORMULA) {
            writeDenominator(written.below());
        }
    }

    private void writeDenominator(List<Factor> factors) {
        if (!factors.isEmpty()) {
            text.append(factors.size() > 1 ? " / (" : " / ");
            writeProduct(factors, text.length());
            text.append(factors.size() > 1 ? ")" : "");
        }
    }

    private void writeProduct(List<Factor> factors, int start) {
        for (Factor factor : factors) {
            if (spelling == Spelling.FORMULA && text.length() > start) {
                text.append(' ');
            }
            text.append(factor.bracketed() ? "(" : "").append(factor.isSum() ? base(factor) : factor.name());
            if (!factor.subscript().isEmpty()) {
                text.append('[').append(factor.subscript()).append(']');
            }
            if (factor.power() != 1) {
                text.append('^').append(factor.power());
            }
            text.append(factor.bracketed() ? ")" : "");
        }
    }
}
