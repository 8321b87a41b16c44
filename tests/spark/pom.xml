<?xml version="1.0" encoding="UTF-8"?>
<!-- Tests a built jar on one version of Spark. The script beside this file runs it for each. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.kstatistics</groupId>
    <artifactId>kstatistics-parent</artifactId>
    <version>1.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>kstatistics-spark-trial</artifactId>

  <properties>
    <built>${project.basedir}/../../java</built>
    <module>spark</module>
    <trial>${project.basedir}/target/${spark.version}_${scala.version}</trial>
    <test.sources>${built}/spark/src/test/java</test.sources>
    <side>classic</side>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.kstatistics</groupId>
      <artifactId>kstatistics-${module}</artifactId>
      <version>${project.version}</version>
      <scope>system</scope>
      <systemPath>${built}/${module}/target/kstatistics-${module}-${project.version}.jar</systemPath>
    </dependency>
    <!-- The tests take their expected values from the core. -->
    <dependency>
      <groupId>org.kstatistics</groupId>
      <artifactId>kstatistics-core</artifactId>
      <version>${project.version}</version>
      <scope>system</scope>
      <systemPath>${built}/core/target/kstatistics-core-${project.version}.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-complex</artifactId>
      <version>${commons-numbers.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
      <version>${commons-numbers.version}</version>
    </dependency>
  </dependencies>

  <build>
    <directory>${trial}/${side}</directory>
    <testSourceDirectory>${test.sources}</testSourceDirectory>
    <testResources>
      <testResource>
        <directory>${built}/spark/src/test/resources</directory>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${spark.test.heap} ${spark.jvm.options}</argLine>
          <systemPropertyVariables>
            <server.folder>${trial}/server</server.folder>
            <server.options>${spark.jvm.options}</server.options>
          </systemPropertyVariables>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
            <SPARK_LOCAL_HOSTNAME>127.0.0.1</SPARK_LOCAL_HOSTNAME>
            <SPARK_HOME>${project.build.directory}/spark-home</SPARK_HOME>
            <SPARK_SCALA_VERSION>${scala.version}</SPARK_SCALA_VERSION>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Runs the tests of java/spark. -->
    <profile>
      <id>classic</id>
      <dependencies>
        <dependency>
          <groupId>org.apache.spark</groupId>
          <artifactId>spark-sql_${scala.version}</artifactId>
          <version>${spark.version}</version>
        </dependency>
      </dependencies>
    </profile>
    <!-- Writes the class path of a Connect server to a file. -->
    <profile>
      <id>server</id>
      <properties>
        <side>server</side>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.apache.spark</groupId>
          <artifactId>spark-sql_${scala.version}</artifactId>
          <version>${spark.version}</version>
        </dependency>
        <dependency>
          <groupId>org.apache.spark</groupId>
          <artifactId>spark-connect_${scala.version}</artifactId>
          <version>${spark.version}</version>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>initialize</phase>
                <goals>
                  <goal>build-classpath</goal>
                </goals>
                <configuration>
                  <outputFile>${project.build.directory}/classpath</outputFile>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Runs ConnectTest with only the client's classes. -->
    <profile>
      <id>client</id>
      <properties>
        <test.sources>src/test/java</test.sources>
        <side>client</side>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.apache.spark</groupId>
          <artifactId>spark-connect-client-jvm_${scala.version}</artifactId>
          <version>${spark.version}</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
