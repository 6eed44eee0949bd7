<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.noisewire</groupId>
    <artifactId>noisewire-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>experiment</artifactId>
  <description>Units of work, stop rules and result files</description>

  <properties>
    <api.skip>false</api.skip>
    <fuzz.target>dev.noisewire.experiment.internal.ReaderFuzzTest</fuzz.target>
    <fuzz.watched>dev.noisewire.config.**:dev.noisewire.core.internal.compare.*:dev.noisewire.teaching.**</fuzz.watched>
    <fuzz.skip>false</fuzz.skip>
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.noisewire</groupId>
      <artifactId>channel-netty</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.noisewire</groupId>
      <artifactId>metrics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.noisewire</groupId>
      <artifactId>config</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.noisewire</groupId>
      <artifactId>test-support</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.noisewire</groupId>
      <artifactId>teaching</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>

  <profiles>
    <profile>
      <!-- Installs the libraries in a repository of their own, and builds examples/embedding against that. -->
      <id>embedding</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <version>3.10.1</version>
            <configuration>
              <projectsDirectory>../examples</projectsDirectory>
              <cloneProjectsTo>${project.build.directory}/outside</cloneProjectsTo>
              <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
              <settingsFile>src/test/invoker-settings.xml</settingsFile>
              <mergeUserSettings>true</mergeUserSettings>
              <goals>test</goals>
              <failIfNoProjects>true</failIfNoProjects>
              <streamLogsOnFailures>true</streamLogsOnFailures>
              <skipInstallation>${skipTests}</skipInstallation>
              <skipInvocation>${skipTests}</skipInvocation>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>install</goal>
                  <goal>run</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
