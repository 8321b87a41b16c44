<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.kstatistics</groupId>
    <artifactId>kstatistics-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>kstatistics-rbridge</artifactId>
  <name>kStatisticsJ rbridge</name>
  <description>The engine as R sees it: R values in and out, and the original's argument rules</description>

  <dependencies>
    <dependency>
      <groupId>org.kstatistics</groupId>
      <artifactId>kstatistics-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.15.0</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/kStatisticsJ.jar</outputFile>
              <minimizeJar>true</minimizeJar>
              <!-- R has one class loader for all packages, and another package's older copy would win. -->
              <relocations>
                <relocation>
                  <pattern>org.apache.commons</pattern>
                  <shadedPattern>org.kstatistics.rbridge.shaded.commons</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.kstatistics.</pattern>
                  <shadedPattern>org.kstatistics.rbridge.shaded.</shadedPattern>
                  <excludes>
                    <exclude>org.kstatistics.rbridge.**</exclude>
                  </excludes>
                </relocation>
              </relocations>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
