<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.beamstep</groupId>
    <artifactId>beamstep</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.beamstep.site</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Beamstep</name>

  <build>
    <finalName>beamstep-site</finalName>
  </build>
</project>
