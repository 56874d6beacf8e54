<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.beamstep.ide.Startup"/>
  </extension>

  <!-- Not persistent: every file is checked at start-up, since its inputs may have changed. -->
  <extension id="problem" name="Beamstep Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>

  <!-- The script editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.beamstep.ide.scan" name="Beamstep Script" file-extensions="scan"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8">
      <describer class="org.beamstep.model.resource.DisplayDescriber" plugin="org.beamstep.model"/>
    </content-type>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.beamstep.ide.scan"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.beamstep.ide.scan" icon="icons/script.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.beamstep.ide.scan" class="org.beamstep.ide.script.ScriptColoring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.beamstep.ide.scan" class="org.beamstep.ide.check.LiveCheck"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.beamstep.ide.scan" class="org.beamstep.ide.script.ScriptCompletion"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.beamstep.ide.hover" contentType="org.beamstep.ide.scan" class="org.beamstep.ide.script.ScriptHover"/>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.beamstep.ide.colors" label="Beamstep Script"/>
    <colorDefinition id="org.beamstep.ide.keyword" categoryId="org.beamstep.ide.colors" label="Command" value="127,0,85"/>
    <colorDefinition id="org.beamstep.ide.number" categoryId="org.beamstep.ide.colors" label="Number" value="16,80,170"/>
    <colorDefinition id="org.beamstep.ide.string" categoryId="org.beamstep.ide.colors" label="Quoted text" value="150,70,0"/>
    <colorDefinition id="org.beamstep.ide.comment" categoryId="org.beamstep.ide.colors" label="Comment" value="63,120,90"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.beamstep.ide.editingScript" name="Editing a Beamstep Script"
        parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.beamstep.ide.inScript">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false"><equals value="org.beamstep.ide.editingScript"/></iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.beamstep.ide.toggleComment" name="Toggle Comment"
        description="Comments the selected lines of a Beamstep script out or in"
        categoryId="org.eclipse.ui.category.textEditor"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.beamstep.ide.toggleComment" class="org.beamstep.ide.script.ToggleCommentHandler">
      <activeWhen><reference definitionId="org.beamstep.ide.inScript"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+/" commandId="org.beamstep.ide.toggleComment" contextId="org.beamstep.ide.editingScript"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+7" commandId="org.beamstep.ide.toggleComment" contextId="org.beamstep.ide.editingScript"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#AbstractTextEditorContext?endof=group.edit">
      <command commandId="org.beamstep.ide.toggleComment">
        <visibleWhen><reference definitionId="org.beamstep.ide.inScript"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- The wizards -->
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.beamstep.ide.wizards" name="Beamstep"/>
    <category id="org.beamstep.ide.exampleWizards" name="Beamstep" parentCategory="org.eclipse.ui.Examples"/>
    <wizard id="org.beamstep.ide.newDisplay" name="Display Configuration" category="org.beamstep.ide.wizards"
        class="org.beamstep.ide.wizard.NewDisplayWizard" icon="icons/new-display.svg"
        finalPerspective="org.beamstep.debug.ui.designPerspective"
        preferredPerspectives="org.beamstep.debug.ui.designPerspective,org.beamstep.debug.ui.perspective">
      <description>A display adapter with a standard video mode, and a script that draws on it.</description>
    </wizard>
    <wizard id="org.beamstep.ide.examples" name="Beamstep Examples"
        category="org.eclipse.ui.Examples/org.beamstep.ide.exampleWizards"
        class="org.beamstep.ide.examples.ExamplesWizard" icon="icons/examples.svg" project="true"
        finalPerspective="org.beamstep.debug.ui.designPerspective"
        preferredPerspectives="org.beamstep.debug.ui.designPerspective,org.beamstep.debug.ui.perspective">
      <description>A project with an example for each stage of the adapter, and the tutorial's.</description>
    </wizard>
  </extension>
</plugin>
