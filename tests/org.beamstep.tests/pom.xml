<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.beamstep</groupId>
    <artifactId>beamstep</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.beamstep.tests</artifactId>
  <name>Tests that need no workbench</name>

  <dependencies>
    <dependency><groupId>org.beamstep</groupId><artifactId>org.beamstep.base</artifactId></dependency>
    <dependency><groupId>org.beamstep</groupId><artifactId>org.beamstep.model</artifactId></dependency>
    <dependency><groupId>org.beamstep</groupId><artifactId>org.beamstep.model.edit</artifactId></dependency>
    <dependency><groupId>org.beamstep</groupId><artifactId>org.beamstep.sim</artifactId></dependency>
    <dependency><groupId>org.beamstep</groupId><artifactId>org.beamstep.io</artifactId></dependency>
    <dependency><groupId>org.beamstep</groupId><artifactId>org.beamstep.trace</artifactId></dependency>
    <dependency><groupId>org.beamstep</groupId><artifactId>org.beamstep.verilog</artifactId></dependency>
    <dependency><groupId>org.beamstep</groupId><artifactId>org.beamstep.cli</artifactId></dependency>
    <dependency><groupId>org.beamstep</groupId><artifactId>org.beamstep.sirius</artifactId></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.common</artifactId></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.xmi</artifactId></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.change</artifactId></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.edit</artifactId></dependency>
    <dependency><groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.annotation</artifactId></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId></dependency>
    <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId></dependency>
    <dependency><groupId>org.tukaani</groupId><artifactId>xz</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.runtime</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.common</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.1</version></dependency>
    <dependency><groupId>org.junit.platform</groupId><artifactId>junit-platform-launcher</artifactId><version>1.14.1</version></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-Xmx2g</argLine>
          <failIfNoTests>true</failIfNoTests>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
