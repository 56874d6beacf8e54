<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="beamstep" label="Beamstep">
    <description>Design, simulate and debug display adapters.</description>
  </category-def>
  <feature id="org.beamstep.feature"><category name="beamstep"/></feature>
  <feature id="org.beamstep.sirius.feature"><category name="beamstep"/></feature>

  <!-- Libraries that a plain Eclipse may lack. -->
  <bundle id="org.eclipse.emf.edit"/>
  <bundle id="org.tukaani.xz"/>

  <!-- Where the installer finds Sirius. -->
  <repository-reference location="https://download.eclipse.org/releases/2025-12/" enabled="true"/>
</site>
