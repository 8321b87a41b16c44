package org.kstatistics.spark;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.kstatistics.internal.partitions.Index;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** The two SQL functions, which differ only in how they read their orders. */
enum SqlFunction {
    KSTAT("_FUNC_(order, x), _FUNC_(array(orders), x, y, ...) - Returns the unbiased estimate of a cumulant.") {
        @Override
        List<Index> factors(Object orders) {
            return List.of(index(orders));
        }
    },
    POLYKAY("_FUNC_(array(orders), x), _FUNC_(array(array(orders), ...), x, y, ...) - "
            + "Returns the unbiased estimate of a product of cumulants.") {
        @Override
        List<Index> factors(Object orders) {
            return elements(orders).stream().map(SqlFunction::index).toList();
        }
    };

    private final String usage;

    SqlFunction(String usage) {
        this.usage = usage;
    }

    /** Reads the value of the first argument. */
    abstract List<Index> factors(Object orders);

    String sqlName() {
        return name().toLowerCase(Locale.ROOT);
    }

    FunctionIdentifier identifier() {
        return new FunctionIdentifier(sqlName());
    }

    ExpressionInfo info() {
        return new ExpressionInfo(
                KStatisticsFunctions.class.getName(),
                null,
                sqlName(),
                usage,
                "",
                "",
                "",
                "agg_funcs",
                "",
                "",
                "java_udf");
    }

    Expression build(Seq<Expression> arguments) {
        return new PolykayAggregate(this, arguments, 0, 0);
    }

    private static List<?> elements(Object value) {
        return value instanceof scala.collection.Seq<?> array
                ? CollectionConverters.asJava(array)
                : Collections.singletonList(value);
    }

    private static Index index(Object orders) {
        return Index.of(elements(orders).stream().mapToInt(SqlFunction::order).toArray());
    }

    /** Any numeric type will do, since sparklyr writes 4 as 4.0. */
    private static int order(Object value) {
        if (value instanceof Number number && number.intValue() >= 0 && number.intValue() == number.doubleValue()) {
            return number.intValue();
        }
        throw new IllegalArgumentException("An order must be a whole number from 0 to 2^31 - 1, but one is " + value);
    }
}
