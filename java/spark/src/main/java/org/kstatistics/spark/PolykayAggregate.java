package org.kstatistics.spark;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.CatalystTypeConverters;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ImplicitCastInputTypes;
import org.apache.spark.sql.catalyst.expressions.aggregate.ImperativeAggregate;
import org.apache.spark.sql.catalyst.expressions.aggregate.TypedImperativeAggregate;
import org.apache.spark.sql.types.AbstractDataType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.kstatistics.internal.estimators.Estimator;
import org.kstatistics.internal.estimators.Polykay;
import org.kstatistics.internal.partitions.Index;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.Monomials;
import org.kstatistics.internal.sums.SumsFormat;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** A polykay as an aggregate over exact power sums. Its first child gives the orders, and the others the data. */
final class PolykayAggregate extends TypedImperativeAggregate<ExactSums>
        implements ImplicitCastInputTypes, Serializable {
    private static final long serialVersionUID = 1;

    private final SqlFunction function;
    private final Expression[] arguments;
    private final int mutableOffset;
    private final int inputOffset;
    private transient Plan plan;

    private record Plan(Polykay polykay, Monomials monomials) {}

    /** Catalyst copies a node through a public constructor that takes its product's elements. */
    public PolykayAggregate(SqlFunction function, Seq<Expression> arguments, int mutableOffset, int inputOffset) {
        this.function = function;
        this.arguments = CollectionConverters.asJava(arguments).toArray(Expression[]::new);
        this.mutableOffset = mutableOffset;
        this.inputOffset = inputOffset;
    }

    private Plan plan() {
        if (plan == null) {
            if (arguments.length < 2 || !arguments[0].foldable()) {
                throw new IllegalArgumentException(
                        "The arguments must be constant orders, and then at least one column");
            }
            int columns = arguments.length - 1;
            Object orders = CatalystTypeConverters.convertToScala(arguments[0].eval(null), arguments[0].dataType());
            List<Index> factors = function.factors(orders);
            Polykay polykay = Polykay.of(factors);
            if (factors.get(0).length() != columns) {
                throw new IllegalArgumentException("There must be one order for each column, but there are "
                        + factors.get(0).length() + " for " + columns);
            }
            Estimator.requireTime(polykay);
            plan = new Plan(polykay, Monomials.upTo(polykay.reach(columns), (int) polykay.order()));
        }
        return plan;
    }

    @Override
    public TypeCheckResult checkInputDataTypes() {
        try {
            plan();
        } catch (IllegalArgumentException e) {
            return new TypeCheckResult.TypeCheckFailure(e.getMessage());
        }
        return ImplicitCastInputTypes.super.checkInputDataTypes();
    }

    @Override
    public Seq<AbstractDataType> inputTypes() {
        return seq(IntStream.range(0, arguments.length)
                .<AbstractDataType>mapToObj(i -> i == 0 ? arguments[0].dataType() : DataTypes.DoubleType)
                .toList());
    }

    @Override
    public ExactSums createAggregationBuffer() {
        return new ExactSums(plan().monomials());
    }

    @Override
    public ExactSums update(ExactSums sums, InternalRow input) {
        double[] row = new double[arguments.length - 1];
        for (int i = 0; i < row.length; i++) {
            Object value = arguments[i + 1].eval(input);
            if (value == null) {
                return sums;
            }
            row[i] = (Double) value;
        }
        sums.add(row);
        return sums;
    }

    @Override
    public ExactSums merge(ExactSums sums, ExactSums other) {
        sums.addAll(other);
        return sums;
    }

    @Override
    public Object eval(ExactSums sums) {
        Polykay polykay = plan().polykay();
        return sums.count() < polykay.order() ? null : Estimator.estimate(polykay, sums);
    }

    @Override
    public byte[] serialize(ExactSums sums) {
        return SumsFormat.write(sums);
    }

    @Override
    public ExactSums deserialize(byte[] bytes) {
        return SumsFormat.read(bytes);
    }

    @Override
    public DataType dataType() {
        return DataTypes.DoubleType;
    }

    @Override
    public boolean nullable() {
        return true;
    }

    @Override
    public String prettyName() {
        return function.sqlName();
    }

    @Override
    public scala.collection.Iterator<Object> stringArgs() {
        return seq(List.<Object>of(children())).iterator();
    }

    // The rest is what Scala would generate for a case class.

    @Override
    public Seq<Expression> children() {
        return seq(List.of(arguments));
    }

    @Override
    public int mutableAggBufferOffset() {
        return mutableOffset;
    }

    @Override
    public int inputAggBufferOffset() {
        return inputOffset;
    }

    @Override
    public Expression withNewChildrenInternal(IndexedSeq<Expression> children) {
        return new PolykayAggregate(function, children, mutableOffset, inputOffset);
    }

    @Override
    public ImperativeAggregate withNewMutableAggBufferOffset(int offset) {
        return new PolykayAggregate(function, children(), offset, inputOffset);
    }

    @Override
    public ImperativeAggregate withNewInputAggBufferOffset(int offset) {
        return new PolykayAggregate(function, children(), mutableOffset, offset);
    }

    private List<Object> elements() {
        return List.of(function, children(), mutableOffset, inputOffset);
    }

    @Override
    public int productArity() {
        return elements().size();
    }

    @Override
    public Object productElement(int position) {
        return elements().get(position);
    }

    @Override
    public boolean canEqual(Object other) {
        return other instanceof PolykayAggregate;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof PolykayAggregate that && elements().equals(that.elements());
    }

    @Override
    public int hashCode() {
        return elements().hashCode();
    }

    private static <T> Seq<T> seq(List<T> elements) {
        return CollectionConverters.asScala(elements).toList();
    }
}
