<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.beamstep.debug.adapter">
    <stringAttribute key="org.beamstep.debug.display" value="/examples/four-windows.display"/>
    <stringAttribute key="org.beamstep.debug.frames" value="5"/>
    <stringAttribute key="org.beamstep.debug.historyMegabytes" value="64"/>
    <stringAttribute key="org.beamstep.debug.output.dump" value="last.hex"/>
    <stringAttribute key="org.beamstep.debug.output.png" value="last.png"/>
    <stringAttribute key="org.beamstep.debug.output.vcd" value="run.vcd"/>
    <stringAttribute key="org.beamstep.debug.script" value="/examples/four-windows.scan"/>
    <booleanAttribute key="org.beamstep.debug.stopAtReset" value="false"/>
    <booleanAttribute key="org.eclipse.debug.core.ATTR_FORCE_SYSTEM_CONSOLE_ENCODING" value="false"/>
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_PATHS">
        <listEntry value="/examples/four-windows.display"/>
        <listEntry value="/examples/four-windows.scan"/>
    </listAttribute>
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_TYPES">
        <listEntry value="1"/>
        <listEntry value="1"/>
    </listAttribute>
</launchConfiguration>
