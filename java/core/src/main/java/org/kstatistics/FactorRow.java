package org.kstatistics;

import java.util.Objects;
import org.kstatistics.internal.text.RowText;

/**
 * One factor of a polynomial, in the form that {@link KStatistics#MFB2Set} gives and {@link KStatistics#Set2expr}
 * takes: {@code 3g[1,0]^2} in the fifth term is {@code (5, "3", "g", "1,0", 2)}.
 *
 * @param term rows with the same number are multiplied
 * @param coefficient arithmetic, such as {@code -1/2} or {@code 6 * factorial(2)^3}, which is never run as code
 * @param variable the name, or empty for a row that is only its coefficient
 * @param subscript what stands in the square brackets, or empty for none
 * @param power the power of the variable
 */
public record FactorRow(int term, String coefficient, String variable, String subscript, int power) {
    /** Refuses null. */
    public FactorRow {
        Objects.requireNonNull(coefficient, "coefficient");
        Objects.requireNonNull(variable, "variable");
        Objects.requireNonNull(subscript, "subscript");
    }

    static FactorRow of(RowText row) {
        return new FactorRow(
                Integer.parseInt(row.term()),
                row.coefficient(),
                row.variable(),
                row.subscript(),
                Integer.parseInt(row.power()));
    }

    RowText text() {
        return new RowText(Integer.toString(term), coefficient, variable, subscript, Integer.toString(power));
    }
}
