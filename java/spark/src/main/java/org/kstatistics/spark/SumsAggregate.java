package org.kstatistics.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.If;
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
    private transient Groups groups;

    /** Catalyst copies a node through a public constructor that takes its product's elements. */
    public SumsAggregate(
            SqlFunction function, DriverLimits limits, Seq<Expression> arguments, int mutableOffset, int inputOffset) {
        super(function, limits, arguments, mutableOffset, inputOffset);
    }

    @Override
    ImperativeAggregate copy(Seq<Expression> arguments, int mutableOffset, int inputOffset) {
        return new SumsAggregate(function, limits, outOfPivot(arguments), mutableOffset, inputOffset);
    }

    /**
     * For a result that is not a number, PIVOT rewrites every argument a as {@code if(in this cell, a, null)}. A null
     * in the data already skips the row, so the orders and the type can be put back as the constants that they were.
     */
    private Seq<Expression> outOfPivot(Seq<Expression> rewritten) {
        List<Expression> before = arguments();
        List<Expression> after = new ArrayList<>(Scala.elements(rewritten));
        for (int i = 0; i < after.size(); i++) {
            if (!(after.get(i) instanceof If cell && cell.trueValue().equals(before.get(i)))) {
                return rewritten;
            }
        }
        for (int i = 0; i < after.size(); i++) {
            if (i == 0 || i > plan().columns().size()) {
                after.set(i, before.get(i));
            }
        }
        return Scala.list(after);
    }

    private Plan plan() {
        if (plan == null) {
            plan = limits.apply(() -> Plan.of(function, arguments()));
        }
        return plan;
    }

    private Groups groups() {
        if (groups == null) {
            groups = new Groups(plan(), limits);
        }
        return groups;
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
        List<AbstractDataType> types = new ArrayList<>();
        arguments().forEach(argument -> types.add(argument.dataType()));
        try {
            for (int i = 1; i <= plan().columns().size() && !plan().readsSums(); i++) {
                if (!(i == 1 && function.isWeighted() && types.get(i) instanceof NumericType)) {
                    types.set(i, DataTypes.DoubleType);
                }
            }
        } catch (IllegalArgumentException e) {
            // A bad call stays as it was written, for checkInputDataTypes to refuse.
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
        return new Group();
    }

    @Override
    public Group update(Group group, InternalRow input) {
        groups().addRow(group, input);
        return group;
    }

    @Override
    public Group merge(Group group, Group other) {
        if (other.sums != null) {
            groups().addSums(group, other.sums);
        }
        return group;
    }

    @Override
    public Object eval(Group group) {
        return limits.apply(() -> groups().answer(group));
    }

    @Override
    public byte[] serialize(Group group) {
        return limits.apply(() -> groups().toBytes(group));
    }

    @Override
    public Group deserialize(byte[] bytes) {
        return limits.apply(() -> groups().fromBytes(bytes));
    }
}
