package org.kstatistics.internal.text;

import java.math.BigInteger;
import java.util.function.Consumer;
import org.kstatistics.internal.numbers.FractionOrDouble;
import org.kstatistics.internal.numbers.NumberText;
import org.kstatistics.internal.partitions.Cursor;
import org.kstatistics.internal.polynomials.Factor;
import org.kstatistics.internal.polynomials.Poly;
import org.kstatistics.internal.polynomials.Spelling;
import org.kstatistics.internal.polynomials.Term;

/** Writes a polynomial as text. Programs parse this text, so each quirk of the original is kept. */
public final class PolyWriter {
    private static final int PIECE_CHARACTERS = 1 << 18;

    private PolyWriter() {}

    public static String text(Poly polynomial) {
        StringBuilder text = new StringBuilder();
        String last = write(polynomial, text::append);
        return text.append(last).toString();
    }

    /** Hands the text over in pieces, and returns the last. */
    public static String write(Poly polynomial, Consumer<String> earlierPieces) {
        BigInteger scale = polynomial.scale();
        Spelling spelling = polynomial.spelling();
        int falling = polynomial.falling();
        boolean scaled = !scale.equals(BigInteger.ONE);
        StringBuilder text = new StringBuilder(scaled ? "1/" + scale + "( " : "");
        Cursor<Term> terms = polynomial.terms();
        Term term = terms.next();
        Term following = terms.next();
        boolean enclosed = falling > 0 && following != null;
        text.append(enclosed ? "(" : "");
        for (boolean first = true; term != null; first = false) {
            writeTerm(
                    spelling,
                    scaled ? new Term(term.coefficient().multiply(FractionOrDouble.of(scale)), term.factors()) : term,
                    first,
                    text);
            if (text.length() >= PIECE_CHARACTERS) {
                earlierPieces.accept(text.toString());
                text.setLength(0);
            }
            term = following;
            following = terms.next();
        }
        text.append(enclosed ? ")" : "").append(scaled ? " )" : "");
        if (falling > 0) {
            text.append(" / ").append(falling == 1 ? denominator(falling) : "(" + denominator(falling) + ")");
        }
        return text.append(spelling == Spelling.PADDED ? " " : "").toString();
    }

    /** {@code n (n - 1) (n - 2)}. */
    static String denominator(int falling) {
        StringBuilder text = new StringBuilder("n");
        for (int i = 1; i < falling; i++) {
            text.append(" (n - ").append(i).append(')');
        }
        return text.toString();
    }

    private static void writeTerm(Spelling spelling, Term term, boolean first, StringBuilder text) {
        boolean negative = term.coefficient().signum() < 0;
        if (negative) {
            text.append(first && (spelling == Spelling.EVALUATED || spelling == Spelling.FORMULA) ? "-" : " - ");
        } else if (!first) {
            text.append(" + ");
        }
        FractionOrDouble size = term.coefficient().abs();
        String number = number(spelling, size);
        int start = text.length();
        if (!number.equals("1") || term.factors().isEmpty() || negative && spelling == Spelling.EVALUATED) {
            text.append(number);
        }
        for (Factor factor : term.factors()) {
            if (spelling == Spelling.FORMULA && text.length() > start) {
                text.append(' ');
            }
            writeFactor(factor, text);
        }
    }

    static String number(Spelling spelling, FractionOrDouble size) {
        if (size.isWhole()) {
            return size.fraction().getNumerator().toString();
        }
        return size.isExact() && spelling != Spelling.STANDARD
                ? size.fraction().getNumerator() + "/" + size.fraction().getDenominator()
                : NumberText.of(size.doubleValue());
    }

    private static void writeFactor(Factor factor, StringBuilder text) {
        text.append(factor.bracketed() ? "(" : "").append(factor.name());
        if (!factor.subscript().isEmpty()) {
            text.append('[').append(factor.subscript()).append(']');
        }
        if (factor.power() != 1) {
            text.append('^').append(factor.power());
        }
        text.append(factor.bracketed() ? ")" : "");
    }
}
