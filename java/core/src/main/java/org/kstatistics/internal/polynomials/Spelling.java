package org.kstatistics.internal.polynomials;

/** Which of the original's notations a polynomial asks to be written in. */
public enum Spelling {
    /** {@code " - 2m[1]^2 + 0.5m[2]"}: whole numbers in full, others as doubles. */
    STANDARD,
    /** As standard, with a space at the end. */
    PADDED,
    /** {@code "5/2(y1^2)(y3)"}: as standard, with exact fractions. */
    FRACTIONS,
    /** {@code "-1(y^2) - 1(y)"}: a coefficient of -1 is written, and a leading sign has no spaces. */
    EVALUATED,
    /** {@code "-s2 + 3 n s1^2 / (n - 1)"}: spaces between factors, and negative powers below the line. */
    FORMULA
}
