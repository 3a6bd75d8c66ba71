<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>it</groupId>
  <artifactId>failing</artifactId>
  <version>1</version>
  <build>
    <plugins>
      <plugin>
        <groupId>io.github.demography</groupId>
        <artifactId>demography-maven-plugin</artifactId>
        <version>@project.version@</version>
      </plugin>
    </plugins>
  </build>
</project>
