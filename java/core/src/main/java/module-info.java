/** Exact k-statistics, polykays, partitions and Bell polynomials. Start at {@link org.kstatistics.KStatistics}. */
module org.kstatistics {
    requires transitive org.apache.commons.numbers.complex;
    requires transitive org.apache.commons.numbers.fraction;
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.numbers.gamma;
    requires static jdk.management;

    exports org.kstatistics;
}
