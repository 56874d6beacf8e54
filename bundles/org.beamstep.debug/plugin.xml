<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.beamstep.debug.adapter" name="Beamstep"
        modes="run,debug" delegate="org.beamstep.debug.launch.LaunchDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.core.watchExpressionDelegates">
    <watchExpressionDelegate debugModel="org.beamstep.debug"
        delegateClass="org.beamstep.debug.variables.WatchDelegate"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="scriptBreakpoint"
      name="Beamstep Script Breakpoint">
    <super type="org.eclipse.debug.core.lineBreakpointMarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="hardwareBreakpoint"
      name="Beamstep Hardware Breakpoint">
    <super type="org.eclipse.debug.core.breakpointMarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.debug.core.breakpoints">
    <breakpoint id="org.beamstep.debug.scriptBreakpoint" name="Beamstep Script Breakpoints"
        class="org.beamstep.debug.breakpoints.ScriptBreakpoint"
        markerType="org.beamstep.debug.scriptBreakpoint"/>
    <breakpoint id="org.beamstep.debug.hardwareBreakpoint" name="Beamstep Hardware Breakpoints"
        class="org.beamstep.debug.breakpoints.HardwareBreakpoint"
        markerType="org.beamstep.debug.hardwareBreakpoint"/>
  </extension>
</plugin>
