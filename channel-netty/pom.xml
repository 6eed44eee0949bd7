<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.noisewire</groupId>
    <artifactId>noisewire-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>channel-netty</artifactId>
  <description>The Netty handlers, and the links made of them</description>

  <properties>
    <api.skip>false</api.skip>
    <fuzz.target>dev.noisewire.netty.FrameDecoderFuzzTest</fuzz.target>
    <fuzz.watched>dev.noisewire.netty.*:dev.noisewire.core.internal.frame.*</fuzz.watched>
    <fuzz.skip>false</fuzz.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.noisewire</groupId>
      <artifactId>simulator-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.netty</groupId>
      <artifactId>netty-codec-base</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.noisewire</groupId>
      <artifactId>test-support</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
