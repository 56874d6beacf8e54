<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.beamstep</groupId>
    <artifactId>beamstep</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>bench</artifactId>
  <name>Benchmarks</name>

  <dependencies>
    <dependency><groupId>org.beamstep</groupId><artifactId>org.beamstep.base</artifactId></dependency>
    <dependency><groupId>org.beamstep</groupId><artifactId>org.beamstep.model</artifactId></dependency>
    <dependency><groupId>org.beamstep</groupId><artifactId>org.beamstep.sim</artifactId></dependency>
    <dependency><groupId>org.beamstep</groupId><artifactId>org.beamstep.io</artifactId></dependency>
    <dependency><groupId>org.beamstep</groupId><artifactId>org.beamstep.trace</artifactId></dependency>
    <dependency><groupId>org.beamstep</groupId><artifactId>org.beamstep.verilog</artifactId></dependency>
    <dependency><groupId>org.beamstep</groupId><artifactId>org.beamstep.cli</artifactId></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.common</artifactId></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.xmi</artifactId></dependency>
    <dependency><groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.annotation</artifactId></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId></dependency>
    <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId></dependency>
    <dependency><groupId>org.tukaani</groupId><artifactId>xz</artifactId></dependency>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>1.37</version></dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>1.37</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Writes the class path, so that a benchmark starts with plain `java` and no Maven beside it. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId><version>3.7.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>build-classpath</goal></goals>
            <configuration><outputFile>${project.build.directory}/classpath.txt</outputFile></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
