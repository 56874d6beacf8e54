<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.beamstep.sirius.feature" label="Beamstep Diagrams (Sirius)" version="0.1.0.qualifier" provider-name="Beamstep">
  <description>Window and memory layout diagrams for Beamstep. Installs Eclipse Sirius 7 if it is missing.</description>
  <copyright>Copyright (c) the Beamstep contributors.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">This program and the accompanying materials are made available under the terms of the Eclipse Public License 2.0 (EPL-2.0), which is available at https://www.eclipse.org/legal/epl-2.0/.</license>
  <requires>
    <import feature="org.beamstep.feature"/>
  </requires>
  <plugin id="org.beamstep.sirius" version="0.0.0"/>
</feature>
