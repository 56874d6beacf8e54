<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.beamstep.import" name="Beamstep"/>
    <wizard id="org.beamstep.io.ui.import" category="org.beamstep.import" icon="icons/import.svg"
        class="org.beamstep.io.ui.ImportWizard" name="Video Mode, Palette or Memory Image">
      <description>Start or change a display configuration from a standard mode, modeline, EDID, 6845 registers, palette or memory image.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.beamstep.export" name="Beamstep"/>
    <wizard id="org.beamstep.io.ui.export" category="org.beamstep.export" icon="icons/export.svg"
        class="org.beamstep.io.ui.ExportWizard" name="Verilog, C Header, Palette or Modeline">
      <description>Write a display configuration as Verilog with a testbench, a C header, a palette or a modeline.</description>
    </wizard>
  </extension>
</plugin>
