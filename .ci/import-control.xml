<?xml version="1.0"?>
<!DOCTYPE import-control PUBLIC "-//Checkstyle//DTD ImportControl Configuration 1.4//EN"
  "https://checkstyle.org/dtds/import_control_1_4.dtd">
<!-- The direction of imports inside the core, which each package-info says in words, and the doors into it. -->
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
  <!-- A host reads its own values, hands them to these, and writes what they return. It assembles no estimate. -->
  <subpackage name="(rbridge|spark)" regex="true">
    <allow class="org\.kstatistics\.internal\.tables\.(Request|Results|Table|StoredSums)" regex="true"/>
    <allow class="org\.kstatistics\.internal\.estimators\.(Polykay|JointStatistics|Formulas)" regex="true"/>
    <allow class="org\.kstatistics\.internal\.sums\.(Sample|ExactSums|Monomials|SumsFormat|SinglePowerSum)" regex="true"/>
    <disallow pkg="org\.kstatistics\.internal\.(tables|estimators|sums)" regex="true"/>
  </subpackage>
</import-control>
