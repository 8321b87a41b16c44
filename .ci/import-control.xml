<?xml version="1.0"?>
<!DOCTYPE import-control PUBLIC "-//Checkstyle//DTD ImportControl Configuration 1.4//EN"
  "https://checkstyle.org/dtds/import_control_1_4.dtd">
<!-- Which packages of the core may import which, and which internal classes the bridge and Spark may use. -->
<import-control pkg="org.kstatistics" strategyOnMismatch="allowed">
  <subpackage name="internal" strategyOnMismatch="disallowed">
    <allow pkg="java"/>
    <allow pkg="com.sun.management"/>
    <allow pkg="org.apache.commons.numbers"/>
    <allow class="org\.kstatistics\.(LimitExceededException|EstimateType|ErrorType|MissingReason)" regex="true"/>
    <allow pkg="org.kstatistics.internal.numbers"/>
    <subpackage name="sums">
      <allow pkg="org\.kstatistics\.internal\.(sums|partitions)" regex="true"/>
    </subpackage>
    <subpackage name="polynomials">
      <allow pkg="org\.kstatistics\.internal\.(polynomials|partitions)" regex="true"/>
    </subpackage>
    <subpackage name="text">
      <allow pkg="org\.kstatistics\.internal\.(text|polynomials|partitions)" regex="true"/>
    </subpackage>
    <subpackage name="estimators">
      <allow pkg="org\.kstatistics\.internal\.(estimators|sums|polynomials|partitions)" regex="true"/>
    </subpackage>
    <subpackage name="tables">
      <allow pkg="org\.kstatistics\.internal\.(tables|estimators|sums|partitions)" regex="true"/>
    </subpackage>
    <subpackage name="distributions">
      <allow pkg="org\.kstatistics\.internal\.(distributions|polynomials|partitions)" regex="true"/>
    </subpackage>
  </subpackage>
  <!-- The bridge and Spark only convert input and results, so they may use only these classes to estimate. -->
  <subpackage name="(rbridge|spark)" regex="true">
    <allow class="org\.kstatistics\.internal\.tables\.(Request|Results|Table|StoredSums|Windows)" regex="true"/>
    <allow class="org\.kstatistics\.internal\.estimators\.(Polykay|JointStatistics|Formulas)" regex="true"/>
    <allow class="org\.kstatistics\.internal\.sums\.(Sample|ExactSums|Monomials|SumsFormat|SinglePowerSum)" regex="true"/>
    <disallow pkg="org\.kstatistics\.internal\.(tables|estimators|sums)" regex="true"/>
  </subpackage>
</import-control>
