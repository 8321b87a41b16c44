<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.kstatistics</groupId>
    <artifactId>kstatistics-parent</artifactId>
    <version>1.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>kstatistics-core</artifactId>
  <name>kStatisticsJ core</name>
  <description>The mathematics and its Java API</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-fraction</artifactId>
      <version>${commons-numbers.version}</version>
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
    <resources>
      <!-- The licence file is a symbolic link, which Maven follows only if filtering is on. -->
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <configuration>
          <excludeResources>true</excludeResources>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Mutation testing with PIT. `make mutants` runs it; the Makefile lists the classes to mutate. -->
    <profile>
      <id>mutants</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.22.1</version>
            <configuration>
              <!-- A surviving mutant runs every test that reaches it, so only the quick tests of the bounds take part. -->
              <targetTests>
                <param>*.BallTest</param>
                <param>*.BoundedSumsTest</param>
                <param>*.CombinationTest</param>
                <param>*.LanesTest</param>
                <param>*.PairProgramTest</param>
                <param>*.PairRoundingTest</param>
                <param>*.PowerSumTest</param>
                <param>*.WindowSumsTest</param>
              </targetTests>
              <mutators>
                <mutator>DEFAULTS</mutator>
                <!-- The defaults force each condition one way only. This forces it both ways. -->
                <mutator>REMOVE_CONDITIONALS</mutator>
                <!-- This replaces a call by one of its arguments, which drops a Math.abs or a term of a Math.fma. -->
                <mutator>EXPERIMENTAL_ARGUMENT_PROPAGATION</mutator>
              </mutators>
              <!-- The tests must reach the code that shares work among threads, on any machine. -->
              <jvmArgs>
                <jvmArg>-XX:ActiveProcessorCount=3</jvmArg>
                <jvmArg>-XX:+UseSerialGC</jvmArg>
                <jvmArg>-Xmx512m</jvmArg>
              </jvmArgs>
              <outputFormats>
                <format>HTML</format>
                <format>XML</format>
              </outputFormats>
            </configuration>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
