<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.beamstep.debug.ui.inUse">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false">
          <or>
            <equals value="org.beamstep.debug.ui.actionSet"/>
            <equals value="org.beamstep.debug.ui.debugging"/>
          </or>
        </iterate>
      </with>
    </definition>
    <definition id="org.beamstep.debug.ui.inSession">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false">
          <equals value="org.beamstep.debug.ui.debugging"/>
        </iterate>
      </with>
    </definition>
    <definition id="org.beamstep.debug.ui.inScript">
      <with variable="activeEditorInput">
        <adapt type="org.eclipse.core.resources.IFile">
          <test property="org.eclipse.core.resources.contentTypeId" value="org.beamstep.ide.scan"/>
        </adapt>
      </with>
    </definition>
    <definition id="org.beamstep.debug.ui.breakpointSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <instanceof value="org.beamstep.debug.breakpoints.MarkerBreakpoint"/>
        </iterate>
      </with>
    </definition>
  </extension>

  <!-- Perspectives -->
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.beamstep.debug.ui.perspective" name="Beamstep Debug" icon="icons/adapter.svg"
        class="org.beamstep.debug.ui.Perspective">
      <description>Step a display adapter and watch its buffer, screen and signals.</description>
    </perspective>
    <perspective id="org.beamstep.debug.ui.designPerspective" name="Beamstep Design"
        icon="platform:/plugin/org.beamstep.ui/icons/windows.svg"
        class="org.beamstep.debug.ui.DesignPerspective">
      <description>Edit display configurations and scripts.</description>
    </perspective>
  </extension>
  <extension point="org.eclipse.ui.actionSets">
    <actionSet id="org.beamstep.debug.ui.actionSet" label="Beamstep Steps" visible="false"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.beamstep.debug.ui.perspective">
      <hiddenToolBarItem id="org.eclipse.debug.ui.commands.Disconnect"/>
      <hiddenToolBarItem id="org.eclipse.debug.ui.commands.DropToFrame"/>
      <hiddenToolBarItem id="org.eclipse.debug.ui.commands.ToggleStepFilters"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.toggleBlockSelectionMode"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.toggleShowWhitespaceCharacters"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.toggleWordWrap"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoLastEditPosition"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoNextEditPosition"/>
      <hiddenMenuItem id="org.eclipse.debug.ui.commands.Disconnect"/>
      <hiddenMenuItem id="org.eclipse.debug.ui.commands.ToggleStepFilters"/>
      <hiddenMenuItem id="org.eclipse.debug.ui.commands.ToggleMethodBreakpoint"/>
      <hiddenMenuItem id="org.eclipse.debug.ui.commands.ToggleWatchpoint"/>
      <hiddenMenuItem id="org.eclipse.debug.ui.commands.ToggleLineBreakpoint"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <perspectiveShortcut id="org.beamstep.debug.ui.designPerspective"/>
      <perspectiveShortcut id="org.beamstep.debug.ui.perspective"/>
      <actionSet id="org.eclipse.debug.ui.launchActionSet"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="*">
      <view id="org.beamstep.debug.ui.picture" relationship="right" ratio="0.55"
          relative="org.eclipse.ui.editorss" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.beamstep.debug.ui.picture" name="Last Frame" category="org.beamstep.views"
        icon="icons/adapter.svg" class="org.beamstep.debug.ui.launch.PictureView" restorable="false">
      <description>The picture at the end of the last run.</description>
    </view>
  </extension>
  <extension point="org.eclipse.debug.ui.debugModelPresentations">
    <debugModelPresentation id="org.beamstep.debug" class="org.beamstep.debug.ui.Presentation"/>
  </extension>

  <!-- Launching -->
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.beamstep.debug.ui.image"
        configTypeID="org.beamstep.debug.adapter" icon="icons/adapter.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.beamstep.debug.ui.tabs" type="org.beamstep.debug.adapter"
        class="org.beamstep.debug.ui.launch.Tabs"
        description="Simulate a display configuration with a script">
      <launchMode mode="debug" perspective="org.beamstep.debug.ui.perspective"/>
      <launchMode mode="run"/>
    </launchConfigurationTabGroup>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.beamstep.debug.ui.launchShortcut" label="Beamstep" modes="run,debug"
        icon="icons/adapter.svg" class="org.beamstep.debug.ui.launch.Shortcut">
      <configurationType id="org.beamstep.debug.adapter"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <or>
                  <test property="org.eclipse.core.resources.contentTypeId"
                      value="org.beamstep.ide.scan"/>
                  <test property="org.eclipse.core.resources.extension" value="display"/>
                  <test property="org.eclipse.core.resources.extension" value="DISPLAY"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.beamstep.debug.ui.launch.MovedFiles"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <!-- The platform's idiom for "offer Debug As and Run As": no adapter is ever made. -->
    <factory adaptableType="org.eclipse.core.resources.IFile" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>
  <extension point="org.eclipse.debug.core.statusHandlers">
    <statusHandler id="org.beamstep.debug.ui.notices" plugin="org.beamstep.debug" code="1"
        class="org.beamstep.debug.ui.launch.Notices"/>
  </extension>
  <extension point="org.eclipse.debug.ui.consoleLineTrackers">
    <consoleLineTracker id="org.beamstep.debug.ui.links" processType="org.beamstep.debug"
        class="org.beamstep.debug.ui.launch.ConsoleLinks"/>
  </extension>

  <!-- Steps -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.beamstep.debug.ui.debugging" name="Debugging with Beamstep"
        parentId="org.eclipse.debug.ui.debugging"/>
  </extension>
  <extension point="org.eclipse.debug.ui.debugModelContextBindings">
    <modelContextBinding contextId="org.beamstep.debug.ui.debugging" debugModelId="org.beamstep.debug"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.beamstep.debug.ui.stepLine" name="Step Line"
        description="Run to dot 0 of the next scan line"
        categoryId="org.eclipse.debug.ui.category.run"/>
    <command id="org.beamstep.debug.ui.stepFrame" name="Step Frame"
        description="Run to the start of the next frame"
        categoryId="org.eclipse.debug.ui.category.run"/>
    <command id="org.beamstep.debug.ui.resumeBackwards" name="Resume Backwards"
        description="Go back to the previous breakpoint, or to reset"
        categoryId="org.eclipse.debug.ui.category.run"/>
    <command id="org.beamstep.debug.ui.backClock" name="Step Back a Clock"
        description="Go back one clock"
        categoryId="org.eclipse.debug.ui.category.run"/>
    <command id="org.beamstep.debug.ui.backCommand" name="Step Back a Command"
        description="Go back to the start of this or the previous script command"
        categoryId="org.eclipse.debug.ui.category.run"/>
    <command id="org.beamstep.debug.ui.backLoop" name="Step Back out of the Loop"
        description="Go back to the enclosing repeat, or to reset"
        categoryId="org.eclipse.debug.ui.category.run"/>
    <command id="org.beamstep.debug.ui.backLine" name="Step Back a Line"
        description="Go back to dot 0 of this or the previous scan line"
        categoryId="org.eclipse.debug.ui.category.run"/>
    <command id="org.beamstep.debug.ui.backFrame" name="Step Back a Frame"
        description="Go back to the start of this or the previous frame"
        categoryId="org.eclipse.debug.ui.category.run"/>
    <command id="org.beamstep.debug.ui.addBreakpoint" name="Add Hardware Breakpoint"
        description="Stop at a beam position, a write, an escape or a condition on signals"
        categoryId="org.eclipse.debug.ui.category.run"
        defaultHandler="org.beamstep.debug.ui.breakpoints.AddHandler"/>
    <command id="org.beamstep.debug.ui.editBreakpoint" name="Edit Breakpoint"
        description="Change the selected breakpoint or its hit count"
        categoryId="org.eclipse.debug.ui.category.run"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.beamstep.debug.ui.stepLine"
        class="org.beamstep.debug.ui.steps.StepHandler:LINE">
      <enabledWhen><reference definitionId="org.beamstep.debug.ui.inSession"/></enabledWhen>
    </handler>
    <handler commandId="org.beamstep.debug.ui.stepFrame"
        class="org.beamstep.debug.ui.steps.StepHandler:FRAME">
      <enabledWhen><reference definitionId="org.beamstep.debug.ui.inSession"/></enabledWhen>
    </handler>
    <handler commandId="org.beamstep.debug.ui.resumeBackwards"
        class="org.beamstep.debug.ui.steps.StepHandler:RESUME_BACKWARDS">
      <enabledWhen><reference definitionId="org.beamstep.debug.ui.inSession"/></enabledWhen>
    </handler>
    <handler commandId="org.beamstep.debug.ui.backClock"
        class="org.beamstep.debug.ui.steps.StepHandler:BACK_CLOCK">
      <enabledWhen><reference definitionId="org.beamstep.debug.ui.inSession"/></enabledWhen>
    </handler>
    <handler commandId="org.beamstep.debug.ui.backCommand"
        class="org.beamstep.debug.ui.steps.StepHandler:BACK_COMMAND">
      <enabledWhen><reference definitionId="org.beamstep.debug.ui.inSession"/></enabledWhen>
    </handler>
    <handler commandId="org.beamstep.debug.ui.backLoop"
        class="org.beamstep.debug.ui.steps.StepHandler:BACK_LOOP">
      <enabledWhen><reference definitionId="org.beamstep.debug.ui.inSession"/></enabledWhen>
    </handler>
    <handler commandId="org.beamstep.debug.ui.backLine"
        class="org.beamstep.debug.ui.steps.StepHandler:BACK_LINE">
      <enabledWhen><reference definitionId="org.beamstep.debug.ui.inSession"/></enabledWhen>
    </handler>
    <handler commandId="org.beamstep.debug.ui.backFrame"
        class="org.beamstep.debug.ui.steps.StepHandler:BACK_FRAME">
      <enabledWhen><reference definitionId="org.beamstep.debug.ui.inSession"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.beamstep.debug.ui.stepLine" icon="icons/step-line.svg"/>
    <image commandId="org.beamstep.debug.ui.stepFrame" icon="icons/step-frame.svg"/>
    <image commandId="org.beamstep.debug.ui.resumeBackwards" icon="icons/resume-backwards.svg"/>
    <image commandId="org.beamstep.debug.ui.backClock" icon="icons/back-clock.svg"/>
    <image commandId="org.beamstep.debug.ui.backCommand" icon="icons/back-command.svg"/>
    <image commandId="org.beamstep.debug.ui.backLoop" icon="icons/back-loop.svg"/>
    <image commandId="org.beamstep.debug.ui.backLine" icon="icons/back-line.svg"/>
    <image commandId="org.beamstep.debug.ui.backFrame" icon="icons/back-frame.svg"/>
    <image commandId="org.beamstep.debug.ui.addBreakpoint" icon="icons/add-breakpoint.svg"/>
    <image commandId="org.beamstep.debug.ui.editBreakpoint" icon="icons/edit-breakpoint.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.beamstep.debug.ui.stepLine" sequence="F9"
        contextId="org.beamstep.debug.ui.debugging"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.beamstep.debug.ui.stepFrame" sequence="M1+F9"
        contextId="org.beamstep.debug.ui.debugging"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.beamstep.debug.ui.resumeBackwards" sequence="M2+F8"
        contextId="org.beamstep.debug.ui.debugging"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.beamstep.debug.ui.backClock" sequence="M2+F5"
        contextId="org.beamstep.debug.ui.debugging"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.beamstep.debug.ui.backCommand" sequence="M2+F6"
        contextId="org.beamstep.debug.ui.debugging"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.beamstep.debug.ui.backLoop" sequence="M2+F7"
        contextId="org.beamstep.debug.ui.debugging"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.beamstep.debug.ui.backLine" sequence="M2+F9"
        contextId="org.beamstep.debug.ui.debugging"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.beamstep.debug.ui.backFrame" sequence="M1+M2+F9"
        contextId="org.beamstep.debug.ui.debugging"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=org.eclipse.debug.ui.main.toolbar">
      <toolbar id="org.beamstep.debug.ui.toolbar" label="Beamstep Steps">
        <command commandId="org.beamstep.debug.ui.stepLine">
          <visibleWhen><reference definitionId="org.beamstep.debug.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.beamstep.debug.ui.stepFrame">
          <visibleWhen><reference definitionId="org.beamstep.debug.ui.inUse"/></visibleWhen>
        </command>
        <separator name="org.beamstep.debug.ui.backwards" visible="true"/>
        <command commandId="org.beamstep.debug.ui.resumeBackwards">
          <visibleWhen><reference definitionId="org.beamstep.debug.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.beamstep.debug.ui.backClock">
          <visibleWhen><reference definitionId="org.beamstep.debug.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.beamstep.debug.ui.backCommand">
          <visibleWhen><reference definitionId="org.beamstep.debug.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.beamstep.debug.ui.backLoop">
          <visibleWhen><reference definitionId="org.beamstep.debug.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.beamstep.debug.ui.backLine">
          <visibleWhen><reference definitionId="org.beamstep.debug.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.beamstep.debug.ui.backFrame">
          <visibleWhen><reference definitionId="org.beamstep.debug.ui.inUse"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.run?after=emptyStepGroup">
      <command commandId="org.beamstep.debug.ui.stepLine">
        <visibleWhen><reference definitionId="org.beamstep.debug.ui.inUse"/></visibleWhen>
      </command>
      <command commandId="org.beamstep.debug.ui.stepFrame">
        <visibleWhen><reference definitionId="org.beamstep.debug.ui.inUse"/></visibleWhen>
      </command>
      <separator name="org.beamstep.debug.ui.backwards" visible="true"/>
      <command commandId="org.beamstep.debug.ui.resumeBackwards">
        <visibleWhen><reference definitionId="org.beamstep.debug.ui.inUse"/></visibleWhen>
      </command>
      <command commandId="org.beamstep.debug.ui.backClock">
        <visibleWhen><reference definitionId="org.beamstep.debug.ui.inUse"/></visibleWhen>
      </command>
      <command commandId="org.beamstep.debug.ui.backCommand">
        <visibleWhen><reference definitionId="org.beamstep.debug.ui.inUse"/></visibleWhen>
      </command>
      <command commandId="org.beamstep.debug.ui.backLoop">
        <visibleWhen><reference definitionId="org.beamstep.debug.ui.inUse"/></visibleWhen>
      </command>
      <command commandId="org.beamstep.debug.ui.backLine">
        <visibleWhen><reference definitionId="org.beamstep.debug.ui.inUse"/></visibleWhen>
      </command>
      <command commandId="org.beamstep.debug.ui.backFrame">
        <visibleWhen><reference definitionId="org.beamstep.debug.ui.inUse"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor"
        class="org.beamstep.debug.ui.steps.RunToLine">
      <adapter type="org.eclipse.debug.ui.actions.IRunToLineTarget"/>
    </factory>
  </extension>

  <!-- Breakpoints -->
  <extension point="org.eclipse.debug.ui.toggleBreakpointsTargetFactories">
    <toggleTargetFactory id="org.beamstep.debug.ui.toggle"
        class="org.beamstep.debug.ui.breakpoints.ToggleFactory">
      <enablement>
        <instanceof value="org.eclipse.ui.texteditor.ITextEditor"/>
      </enablement>
    </toggleTargetFactory>
  </extension>
  <extension point="org.eclipse.ui.editorActions">
    <editorContribution id="org.beamstep.debug.ui.ruler"
        targetID="org.eclipse.ui.genericeditor.GenericEditor">
      <action id="org.beamstep.debug.ui.rulerDoubleClick" actionID="RulerDoubleClick"
          label="Toggle Breakpoint"
          class="org.eclipse.debug.ui.actions.RulerToggleBreakpointActionDelegate"/>
    </editorContribution>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.beamstep.debug.ui.editBreakpoint"
        class="org.beamstep.debug.ui.breakpoints.EditHandler">
      <enabledWhen><reference definitionId="org.beamstep.debug.ui.breakpointSelected"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.run?after=breakpointGroup">
      <command commandId="org.beamstep.debug.ui.addBreakpoint" label="Add Hardware Breakpoint...">
        <visibleWhen><reference definitionId="org.beamstep.debug.ui.inUse"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.debug.ui.BreakpointView?after=additions">
      <command commandId="org.beamstep.debug.ui.addBreakpoint">
        <visibleWhen><reference definitionId="org.beamstep.debug.ui.inUse"/></visibleWhen>
      </command>
      <command commandId="org.beamstep.debug.ui.editBreakpoint">
        <visibleWhen><reference definitionId="org.beamstep.debug.ui.inUse"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.debug.ui.BreakpointView?after=additions">
      <command commandId="org.beamstep.debug.ui.addBreakpoint" label="Add Hardware Breakpoint...">
        <visibleWhen><reference definitionId="org.beamstep.debug.ui.inUse"/></visibleWhen>
      </command>
      <command commandId="org.beamstep.debug.ui.editBreakpoint" label="Edit Breakpoint...">
        <visibleWhen checkEnabled="true"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#TextRulerContext?after=debug">
      <dynamic id="org.beamstep.debug.ui.rulerMenu" class="org.beamstep.debug.ui.breakpoints.RulerMenu">
        <visibleWhen><reference definitionId="org.beamstep.debug.ui.inScript"/></visibleWhen>
      </dynamic>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=additions">
      <command commandId="org.eclipse.debug.ui.commands.RunToLine">
        <visibleWhen>
          <and>
            <reference definitionId="org.beamstep.debug.ui.inScript"/>
            <reference definitionId="org.beamstep.debug.ui.inSession"/>
          </and>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
