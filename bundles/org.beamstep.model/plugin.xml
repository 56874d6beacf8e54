<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:beamstep:display:1" class="org.beamstep.model.display.DisplayPackage" genModel="model/display.genmodel"/>
  </extension>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.beamstep.model.display" name="Display Configuration" base-type="org.eclipse.core.runtime.text"
        file-extensions="display" default-charset="UTF-8" priority="high">
      <describer class="org.beamstep.model.resource.DisplayDescriber"/>
    </content-type>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="display" class="org.beamstep.model.resource.DisplayResource$Factory"/>
  </extension>
</plugin>
