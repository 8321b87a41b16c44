package org.kstatistics.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;

class SpillTest extends LocalSpark {
    private static final long HEAP = 512L << 20;

    @Test
    void aMillionSmallGroupsSpillWithinTheHeap() throws TimeoutException {
        assertTrue(Runtime.getRuntime().maxMemory() <= HEAP, "The manual states this heap");
        AtomicLong spilled = new AtomicLong();
        spark.sparkContext().addSparkListener(new SparkListener() {
            @Override
            public void onTaskEnd(SparkListenerTaskEnd task) {
                spilled.addAndGet(task.taskMetrics().diskBytesSpilled());
            }
        });
        // A group holds 1e9 + h (0, 1, 2, 3), whose k4 is -10 h^4 / 3. One division of exact doubles rounds that.
        Row groups = first("""
                SELECT count(*), count_if(k = -10 * pow(g % 1000, 4) / 3) FROM (
                  SELECT id % 1000000 AS g, kstat(4, 1e9 + id % 1000 * (id DIV 1000000)) AS k
                  FROM range(0, 4000000, 1, 2) GROUP BY g)""");
        assertEquals(RowFactory.create(1_000_000L, 1_000_000L), groups);
        spark.sparkContext().listenerBus().waitUntilEmpty(60_000);
        assertTrue(spilled.get() > 0);
    }
}
