<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.beamstep.editor.layout" name="Display Layout Editor" class="org.beamstep.editor.LayoutEditor"
        contributorClass="org.beamstep.editor.LayoutContributor" extensions="display" default="true"
        icon="platform:/plugin/org.beamstep.model.edit/icons/adapter.png">
      <contentTypeBinding contentTypeId="org.beamstep.model.display"/>
    </editor>
  </extension>
</plugin>
