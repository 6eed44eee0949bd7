<?xml version="1.0" encoding="UTF-8"?>
<!-- Lets the outside project take its plugins and libraries from those that this build has fetched already. -->
<settings>
  <profiles>
    <profile>
      <id>fetched</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <repositories>
        <repository>
          <id>fetched</id>
          <url>@localRepositoryUrl@</url>
        </repository>
      </repositories>
      <pluginRepositories>
        <pluginRepository>
          <id>fetched</id>
          <url>@localRepositoryUrl@</url>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
</settings>
