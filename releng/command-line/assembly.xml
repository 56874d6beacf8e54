<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>cli</id>
  <formats><format>dir</format><format>zip</format></formats>
  <baseDirectory>beamstep</baseDirectory>
  <files>
    <file><source>bin/beamstep</source><outputDirectory>bin</outputDirectory><fileMode>0755</fileMode></file>
    <file><source>target/beamstep.jar</source><outputDirectory>lib</outputDirectory></file>
    <file><source>NOTICE</source></file>
  </files>
  <fileSets>
    <fileSet>
      <directory>../..</directory>
      <outputDirectory>.</outputDirectory>
      <includes><include>LICENSE</include><include>docs/**</include><include>examples/**</include></includes>
    </fileSet>
  </fileSets>
</assembly>
