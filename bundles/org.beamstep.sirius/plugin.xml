<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.beamstep.sirius" name="Beamstep" class="org.beamstep.sirius.session.Registration"/>
  </extension>
  <extension point="org.eclipse.sirius.sessionManagerListener">
    <listener class="org.beamstep.sirius.session.SessionHook"/>
  </extension>
  <extension point="org.eclipse.sirius.runtimeLogger">
    <logger class="org.beamstep.sirius.session.ExpressionLog"/>
  </extension>

  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.beamstep.sirius.selection" namespace="org.beamstep.sirius" properties="isPart"
        type="java.lang.Object" class="org.beamstep.sirius.session.SelectionTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.beamstep.sirius.installed">
      <with variable="org.eclipse.core.runtime.Platform">
        <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.eclipse.sirius.diagram.ui"/>
      </with>
    </definition>
    <definition id="org.beamstep.sirius.partSelected">
      <and>
        <reference definitionId="org.beamstep.sirius.installed"/>
        <with variable="selection">
          <count value="1"/>
          <iterate><test property="org.beamstep.sirius.isPart"/></iterate>
        </with>
      </and>
    </definition>
    <definition id="org.beamstep.sirius.configurationSelected">
      <or>
        <reference definitionId="org.beamstep.sirius.partSelected"/>
        <and>
          <reference definitionId="org.beamstep.sirius.installed"/>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IFile">
                <test property="org.eclipse.core.resources.extension" value="display"/>
              </adapt>
            </iterate>
          </with>
        </and>
      </or>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.beamstep.sirius.open" name="Open Diagram" description="Open a diagram of a display configuration">
      <commandParameter id="org.beamstep.sirius.kind" name="Kind" optional="true"/>
    </command>
    <command id="org.beamstep.sirius.debug" name="Debug Configuration" description="Debug the configuration that the diagram shows"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.beamstep.sirius.open" class="org.beamstep.sirius.session.OpenDiagram">
      <activeWhen><reference definitionId="org.beamstep.sirius.installed"/></activeWhen>
    </handler>
    <handler commandId="org.beamstep.sirius.debug" class="org.beamstep.sirius.session.DebugConfiguration">
      <activeWhen><reference definitionId="org.beamstep.sirius.partSelected"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?before=additions">
      <dynamic id="org.beamstep.sirius.quickFixes" class="org.beamstep.sirius.properties.QuickFixMenu">
        <visibleWhen><reference definitionId="org.beamstep.sirius.partSelected"/></visibleWhen>
      </dynamic>
      <command commandId="org.beamstep.sirius.open" label="Open Diagram" icon="platform:/plugin/org.beamstep.model.edit/icons/window.png">
        <parameter name="org.beamstep.sirius.kind" value="WindowLayout"/>
        <visibleWhen><reference definitionId="org.beamstep.sirius.configurationSelected"/></visibleWhen>
      </command>
      <command commandId="org.beamstep.sirius.open" label="Open Memory Diagram" icon="platform:/plugin/org.beamstep.model.edit/icons/memory.png">
        <parameter name="org.beamstep.sirius.kind" value="MemoryLayout"/>
        <visibleWhen><reference definitionId="org.beamstep.sirius.configurationSelected"/></visibleWhen>
      </command>
      <command commandId="org.beamstep.sirius.open" label="Open Window Table" icon="platform:/plugin/org.beamstep.ui/icons/windows.svg">
        <parameter name="org.beamstep.sirius.kind" value="WindowTable"/>
        <visibleWhen><reference definitionId="org.beamstep.sirius.configurationSelected"/></visibleWhen>
      </command>
      <command commandId="org.beamstep.sirius.debug" icon="platform:/plugin/org.eclipse.debug.ui/icons/full/etool16/debug_exc.png">
        <visibleWhen><reference definitionId="org.beamstep.sirius.partSelected"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.beamstep.editor.layout.header">
      <command commandId="org.beamstep.sirius.open" label="Diagram" mode="FORCE_TEXT" icon="platform:/plugin/org.beamstep.model.edit/icons/window.png">
        <visibleWhen><reference definitionId="org.beamstep.sirius.installed"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.views.properties.tabbed.propertyTabs">
    <propertyTabs contributorId="org.eclipse.sirius.diagram.ui">
      <propertyTab id="org.beamstep.sirius.configuration" label="Configuration" category="semantic &amp; extension"/>
    </propertyTabs>
    <propertyTabs contributorId="org.eclipse.sirius.table.ui.EditorID">
      <propertyTab id="org.beamstep.sirius.configuration" label="Configuration" category="default"/>
    </propertyTabs>
    <propertyTabs contributorId="org.eclipse.sirius.ui.tools.views.model.explorer">
      <propertyTab id="org.beamstep.sirius.configuration" label="Configuration" category="default"/>
    </propertyTabs>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
    <propertySections contributorId="org.eclipse.sirius.diagram.ui">
      <propertySection id="org.beamstep.sirius.configuration" tab="org.beamstep.sirius.configuration"
          class="org.beamstep.sirius.properties.ConfigurationSection" filter="org.beamstep.sirius.session.SelectionTester"/>
    </propertySections>
    <propertySections contributorId="org.eclipse.sirius.table.ui.EditorID">
      <propertySection id="org.beamstep.sirius.configuration" tab="org.beamstep.sirius.configuration"
          class="org.beamstep.sirius.properties.ConfigurationSection" filter="org.beamstep.sirius.session.SelectionTester"/>
    </propertySections>
    <propertySections contributorId="org.eclipse.sirius.ui.tools.views.model.explorer">
      <propertySection id="org.beamstep.sirius.configuration" tab="org.beamstep.sirius.configuration"
          class="org.beamstep.sirius.properties.ConfigurationSection" filter="org.beamstep.sirius.session.SelectionTester"/>
    </propertySections>
  </extension>
</plugin>
