package org.beamstep.model.spec;

import java.util.List;
import org.beamstep.model.display.ContentKind;
import org.beamstep.model.display.SwitchPosition;

/** The partial-rewrite panel, with its conditions at reset. */
public record PanelSpec(
    int refreshLines,
    int rewriteLines,
    boolean adaptive,
    int fifoDepth,
    int temperature,
    ContentKind content,
    SwitchPosition position,
    List<Integer> thresholdsA,
    List<Integer> thresholdsB,
    List<RatioSpec> ratios) {}
