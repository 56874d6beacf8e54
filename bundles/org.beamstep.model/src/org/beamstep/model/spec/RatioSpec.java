package org.beamstep.model.spec;

import org.beamstep.model.display.ContentKind;
import org.eclipse.jdt.annotation.Nullable;

/** A row of the panel's ratio table. A null content or flag matches any. */
public record RatioSpec(
    @Nullable ContentKind content, @Nullable Integer flag, int refreshLines, int rewriteLines) {}
