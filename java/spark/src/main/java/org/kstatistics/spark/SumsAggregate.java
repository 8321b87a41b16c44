package org.kstatistics.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ImplicitCastInputTypes;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.aggregate.ImperativeAggregate;
import org.apache.spark.sql.types.AbstractDataType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import scala.Option;
import scala.collection.Seq;

/** Any of the SQL functions, as an aggregate over exact power sums. Its first child gives the orders. */
final class SumsAggregate extends AggregateNode implements ImplicitCastInputTypes {
    private static final long serialVersionUID = 1;

    private transient Plan plan;
    private transient RowReader reader;

    /** Catalyst copies a node through a public constructor that takes its product's elements. */
    public SumsAggregate(
            SqlFunction function, DriverLimits limits, Seq<Expression> arguments, int mutableOffset, int inputOffset) {
        super(function, limits, arguments, mutableOffset, inputOffset);
    }

    @Override
    ImperativeAggregate copy(Seq<Expression> arguments, int mutableOffset, int inputOffset) {
        return new SumsAggregate(function, limits, arguments, mutableOffset, inputOffset);
    }

    private Plan plan() {
        if (plan == null) {
            plan = limits.apply(() -> Plan.of(function, arguments()));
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

    /** Data are cast to double. Numeric weights are not, since that could round a bad weight to a good one. */
    @Override
    public scala.collection.immutable.List<AbstractDataType> inputTypes() {
        List<Expression> arguments = arguments();
        List<AbstractDataType> types = new ArrayList<>(Collections.nCopies(arguments.size(), DataTypes.DoubleType));
        for (int i = 0; i < types.size(); i++) {
            DataType own = arguments.get(i).dataType();
            boolean weights = i == 1 && function.isWeighted() && own instanceof NumericType;
            if (i == 0 || weights || Plan.readsSums(function, arguments)) {
                types.set(i, own);
            }
        }
        return Scala.list(types);
    }

    @Override
    public DataType dataType() {
        return function.type();
    }

    @Override
    public boolean nullable() {
        return true;
    }

    /** The result of no rows, for the plans in which Spark supplies it without running the aggregate. */
    @Override
    public Option<Literal> defaultResult() {
        return Option.apply(eval(createAggregationBuffer())).map(result -> new Literal(result, dataType()));
    }

    @Override
    public Group createAggregationBuffer() {
        return limits.apply(() -> Group.empty(plan()));
    }

    @Override
    public Group update(Group group, InternalRow input) {
        if (reader == null) {
            List<Expression> arguments = arguments();
            if (Plan.readsSums(function, arguments)) {
                return addBytes(group, (byte[]) arguments.get(1).eval(input));
            }
            reader = new RowReader(arguments.subList(1, arguments.size()), function.isWeighted());
        }
        reader.add(input, group.sums());
        return group;
    }

    private Group addBytes(Group group, byte[] bytes) {
        return bytes == null ? group : limits.apply(() -> group.addAll(plan(), Source.COLUMN.read(function, bytes)));
    }

    @Override
    public Group merge(Group group, Group other) {
        return other.sums() == null ? group : limits.apply(() -> group.addAll(plan(), other.sums()));
    }

    @Override
    public Object eval(Group group) {
        return limits.apply(() -> group.answer(plan()));
    }

    @Override
    public byte[] serialize(Group group) {
        return limits.apply(group::toBytes);
    }

    @Override
    public Group deserialize(byte[] bytes) {
        return limits.apply(() -> Group.fromBytes(plan(), bytes));
    }
}
