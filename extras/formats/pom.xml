<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.volute</groupId>
    <artifactId>volute-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>volute-formats</artifactId>
  <name>Volute formats</name>
  <description>Readers for EPANET models and for datasheets in text and workbooks, and CSV output.</description>

  <dependencies>
    <dependency>
      <groupId>io.volute</groupId>
      <artifactId>volute-pipes</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.volute</groupId>
      <artifactId>volute-machines</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The order is that of the class path. Reading a model then opens no jar after this one, such as Commons Math. -->
    <dependency>
      <groupId>io.volute</groupId>
      <artifactId>volute-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.volute</groupId>
      <artifactId>volute-similarity</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.volute</groupId>
      <artifactId>volute-simulation</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
    </dependency>
    <dependency>
      <groupId>io.volute</groupId>
      <artifactId>volute-testing</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
