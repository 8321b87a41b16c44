package org.kstatistics.spark;

import java.util.List;
import scala.collection.JavaConverters;

/**
 * Scala's collections in terms that compile on both 2.12 and 2.13, where Spark's {@code Seq} names different types. A
 * Scala {@code List} is of both, and both are a {@code scala.collection.Seq}.
 */
@SuppressWarnings("deprecation") // The converters that replace these are not in 2.12.
final class Scala {
    private Scala() {}

    static <T> scala.collection.immutable.List<T> list(List<T> elements) {
        return JavaConverters.asScalaBuffer(elements).toList();
    }

    static <T> List<T> elements(scala.collection.Seq<T> sequence) {
        return JavaConverters.seqAsJavaList(sequence);
    }
}
