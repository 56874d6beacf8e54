<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.beamstep.trace.ui.vcd" name="Value Change Dump" file-extensions="vcd"
        file-patterns="*.vcd.gz,*.vcd.xz"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.beamstep.trace.ui.result" name="Video Trace" icon="icons/measure.svg"
        class="org.beamstep.trace.ui.ResultEditor">
      <contentTypeBinding contentTypeId="org.beamstep.trace.ui.vcd"/>
    </editor>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <wizard id="org.beamstep.trace.ui.measure" category="org.beamstep.import" icon="icons/measure.svg"
        class="org.beamstep.trace.ui.MeasureWizard" name="Measure Trace">
      <description>Find the timing and the pictures in a VCD trace of any video output.</description>
    </wizard>
    <wizard id="org.beamstep.trace.ui.compare" category="org.beamstep.import" icon="icons/compare.svg"
        class="org.beamstep.trace.ui.CompareWizard" name="Compare Trace with Model">
      <description>Hold a VCD trace of your own design against a display configuration.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.exportWizards">
    <wizard id="org.beamstep.trace.ui.record" category="org.beamstep.export" icon="icons/record.svg"
        class="org.beamstep.trace.ui.RecordWizard" name="Write Trace">
      <description>Write the model's pins and inner signals as VCD, for a waveform viewer.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.beamstep.trace.ui.trace">
      <adapt type="org.eclipse.core.resources.IFile">
        <or>
          <test property="org.eclipse.core.resources.name" value="*.vcd"/>
          <test property="org.eclipse.core.resources.name" value="*.vcd.?z"/>
        </or>
      </adapt>
    </definition>
    <definition id="org.beamstep.trace.ui.display">
      <adapt type="org.eclipse.core.resources.IFile">
        <test property="org.eclipse.core.resources.extension" value="display"/>
      </adapt>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.eclipse.ui.file.import" label="Measure Trace..." icon="icons/measure.svg">
        <parameter name="importWizardId" value="org.beamstep.trace.ui.measure"/>
        <visibleWhen>
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate><reference definitionId="org.beamstep.trace.ui.trace"/></iterate>
          </with>
        </visibleWhen>
      </command>
      <command commandId="org.eclipse.ui.file.import" label="Compare Trace with Model..." icon="icons/compare.svg">
        <parameter name="importWizardId" value="org.beamstep.trace.ui.compare"/>
        <visibleWhen>
          <with variable="activeMenuSelection">
            <iterate ifEmpty="false">
              <or>
                <reference definitionId="org.beamstep.trace.ui.trace"/>
                <reference definitionId="org.beamstep.trace.ui.display"/>
              </or>
            </iterate>
          </with>
        </visibleWhen>
      </command>
      <command commandId="org.eclipse.ui.file.export" label="Write Trace..." icon="icons/record.svg">
        <parameter name="exportWizardId" value="org.beamstep.trace.ui.record"/>
        <visibleWhen>
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate><reference definitionId="org.beamstep.trace.ui.display"/></iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
