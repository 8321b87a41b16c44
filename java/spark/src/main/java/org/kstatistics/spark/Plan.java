package org.kstatistics.spark;

import java.util.List;
import java.util.OptionalInt;
import org.apache.spark.sql.catalyst.CatalystTypeConverters;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.BinaryType;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.Monomials;

/**
 * A checked call: what it asks, and the sums that each group keeps for it.
 *
 * @param monomials null when {@code ksums} merges sums, since only their bytes tell the number of variables
 */
record Plan(SqlFunction function, Question question, Monomials monomials) {
    static Plan of(SqlFunction function, List<Expression> arguments) {
        int columns = arguments.size() - (function.isWeighted() ? 2 : 1);
        if (columns < 1 || !arguments.get(0).foldable()) {
            throw new IllegalArgumentException("The arguments must be constant orders, "
                    + (function.isWeighted() ? "the weights, " : "") + "and then at least one column");
        }
        Expression orders = arguments.get(0);
        Question question =
                function.question(CatalystTypeConverters.convertToScala(orders.eval(null), orders.dataType()));
        OptionalInt variables = question.variables();
        if (readsSums(function, arguments)) {
            Monomials monomials = question.monomials(variables.orElse(1));
            return new Plan(function, question, variables.isPresent() ? monomials : null);
        }
        if (variables.orElse(columns) != columns) {
            throw new IllegalArgumentException("There must be one order for each column, but there are "
                    + variables.getAsInt() + " for " + columns);
        }
        return new Plan(function, question, question.monomials(columns));
    }

    /** Whether one binary column stands for the data. */
    static boolean readsSums(SqlFunction function, List<Expression> arguments) {
        return !function.isWeighted()
                && arguments.size() == 2
                && arguments.get(1).dataType() instanceof BinaryType;
    }

    /** The monomials to take from these sums. */
    Monomials wantedOf(ExactSums stored) {
        return monomials != null
                ? monomials
                : question.monomials(stored.monomials().variables());
    }
}
