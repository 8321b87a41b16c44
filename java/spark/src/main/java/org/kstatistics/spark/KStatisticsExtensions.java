package org.kstatistics.spark;

import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import scala.Tuple3;
import scala.runtime.BoxedUnit;

/** Name this class in {@code spark.sql.extensions}, and every session has the {@link KStatisticsFunctions}. */
public final class KStatisticsExtensions implements SparkSessionExtensionsProvider {
    /** Spark calls this. */
    public KStatisticsExtensions() {}

    @Override
    public BoxedUnit apply(SparkSessionExtensions extensions) {
        for (SqlFunction function : SqlFunction.values()) {
            FunctionIdentifier name = new FunctionIdentifier(function.sqlName());
            extensions.injectFunction(new Tuple3<>(name, function.info(), function::build));
        }
        return BoxedUnit.UNIT;
    }
}
