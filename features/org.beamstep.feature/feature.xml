<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.beamstep.feature" label="Beamstep" version="0.1.0.qualifier" provider-name="Beamstep">
  <description>Design a display adapter, step its scan forwards and backwards in the debugger, ask any pixel for its history, and check your own RTL against the model.</description>
  <copyright>Copyright (c) the Beamstep contributors.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">This program and the accompanying materials are made available under the terms of the Eclipse Public License 2.0 (EPL-2.0), which is available at https://www.eclipse.org/legal/epl-2.0/.</license>
  <!-- Eclipse 2025-12, which the bundles are compiled against. -->
  <requires>
    <import plugin="org.eclipse.ui" version="3.207.400" match="compatible"/>
  </requires>
  <plugin id="org.beamstep.base" version="0.0.0"/>
  <plugin id="org.beamstep.debug" version="0.0.0"/>
  <plugin id="org.beamstep.debug.ui" version="0.0.0"/>
  <plugin id="org.beamstep.editor" version="0.0.0"/>
  <plugin id="org.beamstep.help" version="0.0.0"/>
  <plugin id="org.beamstep.ide" version="0.0.0"/>
  <plugin id="org.beamstep.io" version="0.0.0"/>
  <plugin id="org.beamstep.io.ui" version="0.0.0"/>
  <plugin id="org.beamstep.model" version="0.0.0"/>
  <plugin id="org.beamstep.model.edit" version="0.0.0"/>
  <plugin id="org.beamstep.sim" version="0.0.0"/>
  <plugin id="org.beamstep.trace" version="0.0.0"/>
  <plugin id="org.beamstep.trace.ui" version="0.0.0"/>
  <plugin id="org.beamstep.ui" version="0.0.0"/>
  <plugin id="org.beamstep.verilog" version="0.0.0"/>
  <plugin id="org.beamstep.views" version="0.0.0"/>
</feature>
