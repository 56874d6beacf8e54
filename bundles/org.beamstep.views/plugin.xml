<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="org.beamstep.views" name="Beamstep"/>
    <view id="org.beamstep.views.buffer" name="Display Buffer" category="org.beamstep.views"
        class="org.beamstep.views.buffer.BufferView"
        icon="platform:/plugin/org.beamstep.ui/icons/buffer.svg"/>
    <view id="org.beamstep.views.screen" name="Screen" category="org.beamstep.views"
        class="org.beamstep.views.screen.ScreenView"
        icon="platform:/plugin/org.beamstep.ui/icons/screen.svg"/>
    <view id="org.beamstep.views.dataPath" name="Data Path" category="org.beamstep.views"
        class="org.beamstep.views.datapath.DataPathView"
        icon="platform:/plugin/org.beamstep.ui/icons/data-path.svg"/>
    <view id="org.beamstep.views.signals" name="Signals" category="org.beamstep.views"
        class="org.beamstep.views.time.SignalsView"
        icon="platform:/plugin/org.beamstep.ui/icons/signals.svg"/>
    <view id="org.beamstep.views.pixelHistory" name="Pixel History" category="org.beamstep.views"
        class="org.beamstep.views.history.HistoryView"
        icon="platform:/plugin/org.beamstep.ui/icons/pixel-history.svg"/>
    <view id="org.beamstep.views.palette" name="Palette" category="org.beamstep.views"
        class="org.beamstep.views.palette.PaletteView"
        icon="platform:/plugin/org.beamstep.ui/icons/palette.svg"/>
    <view id="org.beamstep.views.panel" name="Panel" category="org.beamstep.views"
        class="org.beamstep.views.panel.PanelView"
        icon="platform:/plugin/org.beamstep.ui/icons/panel.svg"/>
    <view id="org.beamstep.views.timeline" name="Timeline" category="org.beamstep.views"
        class="org.beamstep.views.time.TimelineView"
        icon="platform:/plugin/org.beamstep.ui/icons/timeline.svg"/>
  </extension>
</plugin>
