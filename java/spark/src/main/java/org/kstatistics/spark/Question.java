package org.kstatistics.spark;

import java.util.List;
import java.util.OptionalInt;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.kstatistics.internal.estimators.Estimator;
import org.kstatistics.internal.estimators.Polykay;
import org.kstatistics.internal.estimators.Summary;
import org.kstatistics.internal.partitions.Index;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.Monomials;
import org.kstatistics.internal.sums.SumsFormat;

/** What a call asks: which power sums that takes, and how the answer follows from them. */
interface Question {
    /** The number of variables that it is about. Empty if any number will do. */
    OptionalInt variables();

    /** The sums to keep. It refuses a question that would take too long to answer. */
    Monomials monomials(int variables);

    /** The answer as Catalyst holds a value. */
    Object answer(ExactSums sums);

    /** A polykay, or with one factor a k-statistic. */
    record Estimate(Polykay polykay, OptionalInt variables) implements Question {
        static Estimate of(List<Index> factors) {
            return new Estimate(
                    Polykay.of(factors), OptionalInt.of(factors.get(0).length()));
        }

        @Override
        public Monomials monomials(int variables) {
            Estimator.requireTime(polykay);
            return Monomials.upTo(polykay.reach(variables), (int) polykay.order());
        }

        @Override
        public Object answer(ExactSums sums) {
            return sums.count() < polykay.order() ? null : Estimator.estimate(polykay, sums);
        }
    }

    /** The k-statistics of one variable up to an order, with their standard errors. */
    record Table(int order) implements Question {
        static final DataType TYPE = DataTypes.createArrayType(
                new StructType()
                        .add("order", DataTypes.IntegerType, false)
                        .add("estimate", DataTypes.DoubleType)
                        .add("std_error", DataTypes.DoubleType),
                false);

        @Override
        public OptionalInt variables() {
            return OptionalInt.of(1);
        }

        /** The variance of the k-statistic of order r takes the polykay (r, r). */
        @Override
        public Monomials monomials(int variables) {
            return Estimate.of(List.of(Index.of(order), Index.of(order))).monomials(variables);
        }

        @Override
        public Object answer(ExactSums sums) {
            Summary summary = Summary.of(order, sums);
            Object[] rows = new Object[order];
            for (int i = 0; i < order; i++) {
                Double estimate = i < sums.count() ? summary.estimates()[i] : null;
                Double error = summary.errors()[i] >= 0 ? summary.errors()[i] : null;
                rows[i] = new GenericInternalRow(new Object[] {i + 1, estimate, error});
            }
            return new GenericArrayData(rows);
        }
    }

    /** The bytes of an accumulator. */
    record Bytes(int order) implements Question {
        @Override
        public OptionalInt variables() {
            return OptionalInt.empty();
        }

        @Override
        public Monomials monomials(int variables) {
            Estimator.requireTime(Polykay.of(List.of(Index.of(order))));
            return Monomials.ofDegree(variables, order);
        }

        @Override
        public Object answer(ExactSums sums) {
            return SumsFormat.write(sums);
        }
    }
}
