package org.kstatistics.internal.text;

import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kstatistics.internal.numbers.FractionOrDouble;
import org.kstatistics.internal.numbers.NumberText;
import org.kstatistics.internal.polynomials.Factor;
import org.kstatistics.internal.polynomials.Poly;

/** Writes a polynomial for LaTeX's mathematics mode. */
public final class Latex {
    private static final Pattern NUMBERED_NAME = Pattern.compile("(.*?)([\\d,]*)");

    private Latex() {}

    public static String of(Poly polynomial) {
        StringBuilder text = new StringBuilder();
        polynomial.terms().forEach(term -> {
            boolean negative = term.coefficient().signum() < 0;
            text.append(text.isEmpty() ? negative ? "-" : "" : negative ? " - " : " + ");
            StringJoiner product = new StringJoiner(" ");
            if (!term.coefficient().abs().isOne() || term.factors().isEmpty()) {
                product.add(number(term.coefficient().abs()));
            }
            term.factors().forEach(factor -> product.add(factor(factor)));
            text.append(product);
        });
        String sum = text.isEmpty() ? "0" : text.toString();
        return polynomial.falling() == 0
                ? sum
                : "\\frac{" + sum + "}{" + PolyWriter.denominator(polynomial.falling()) + "}";
    }

    private static String number(FractionOrDouble size) {
        if (size.isWhole()) {
            return size.fraction().getNumerator().toString();
        }
        if (size.isExact()) {
            return "\\frac{" + size.fraction().getNumerator() + "}{"
                    + size.fraction().getDenominator() + "}";
        }
        String[] parts =
                NumberText.of(size.doubleValue()).replace("Inf", "\\infty").split("e");
        return parts.length == 1 ? parts[0] : parts[0] + " \\times 10^{" + Integer.parseInt(parts[1]) + "}";
    }

    /** The number of a function and its subscript share the place below: g1[0,1] is g_{1;0,1}. */
    private static String factor(Factor factor) {
        Matcher name = NUMBERED_NAME.matcher(factor.name());
        name.matches();
        String letters = name.group(1).length() == 1
                ? name.group(1)
                : "\\mathrm{" + name.group(1).replace("_", "\\_") + "}";
        String below = name.group(2)
                + (name.group(2).isEmpty() || factor.subscript().isEmpty() ? "" : ";")
                + factor.subscript();
        return letters
                + (below.isEmpty() ? "" : "_{" + below + "}")
                + (factor.power() == 1 ? "" : "^{" + factor.power() + "}");
    }
}
