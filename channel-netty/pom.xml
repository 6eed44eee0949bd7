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
<profiles>
    <profile>
      <!-- Runs Jazzer on the frame decoder; docs/architecture.md has the command. -->
      <id>fuzz</id>
      <properties>
        <fuzz.seconds>600</fuzz.seconds>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <workingDirectory>${project.build.directory}</workingDirectory>
                  <arguments>
                    <argument>-Dio.netty.customResourceLeakDetector=io.netty.util.LeakPresenceDetector</argument>
                    <argument>-cp</argument>
                    <classpath/>
                    <argument>com.code_intelligence.jazzer.Jazzer</argument>
                    <argument>--target_class=dev.noisewire.netty.FrameDecoderFuzzTest</argument>
                    <argument>--instrumentation_includes=dev.noisewire.netty.*:dev.noisewire.core.internal.frame.*</argument>
                    <!-- This sanitizer itself crashes on the queues inside Netty. -->
                    <argument>--disabled_hooks=com.code_intelligence.jazzer.sanitizers.UnsafeSanitizer</argument>
                    <argument>-max_total_time=${fuzz.seconds}</argument>
                    <argument>-timeout=20</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
