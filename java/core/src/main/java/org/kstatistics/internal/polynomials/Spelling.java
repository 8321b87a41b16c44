package org.kstatistics.internal.polynomials;

import org.kstatistics.internal.numbers.NumberText;
import org.kstatistics.internal.numbers.Real;

/** How the terms of a polynomial are written. Programs parse this text, so each quirk of the original is kept. */
public enum Spelling {
    /** {@code " - 2m[1]^2 + 0.5m[2]"}: whole numbers in full, others as doubles. */
    STANDARD,
    /** As standard, with a space at the end. */
    PADDED,
    /** {@code "5/2(y1^2)(y3)"}: as standard, with exact fractions. */
    FRACTIONS,
    /** {@code "-1(y^2) - 1(y)"}: a coefficient of -1 is written, and a leading sign has no spaces. */
    EVALUATED,
    /** {@code "-s2 + 3 n s1^2"}: spaces between factors. */
    FORMULA;

    void write(Term term, boolean first, StringBuilder text) {
        boolean negative = term.coefficient().signum() < 0;
        if (negative) {
            text.append(first && (this == EVALUATED || this == FORMULA) ? "-" : " - ");
        } else if (!first) {
            text.append(" + ");
        }
        Real size = term.coefficient().abs();
        String number = number(size);
        int start = text.length();
        if (!number.equals("1") || term.factors().isEmpty() || negative && this == EVALUATED) {
            text.append(number);
        }
        for (Factor factor : term.factors()) {
            if (this == FORMULA && text.length() > start) {
                text.append(' ');
            }
            factor.writeTo(text);
        }
    }

    String number(Real size) {
        if (size.isWhole()) {
            return size.fraction().getNumerator().toString();
        }
        return size.isExact() && this != STANDARD
                ? size.fraction().getNumerator() + "/" + size.fraction().getDenominator()
                : NumberText.of(size.doubleValue());
    }
}
