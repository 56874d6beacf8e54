package org.beamstep.model.validation;

import org.beamstep.base.Limits;
import org.beamstep.base.Rect;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Buffer;
import org.beamstep.model.display.DisplayPackage.Literals;
import org.beamstep.model.display.Panel;
import org.beamstep.model.spec.TimingSpec;
import org.eclipse.emf.ecore.EAttribute;

/** The display buffer. */
final class BufferRules {
  static final String CELL_LIMIT = "the limit of " + (Limits.CELLS >> 20) + " Mi cells";

  private BufferRules() {}

  /** Needs a sound timing. Returns whether the virtual screen's size can be relied on. */
  static boolean check(Adapter adapter, Findings findings) {
    Buffer buffer = adapter.getBuffer();
    if (buffer == null) {
      return true;
    }
    findings.upTo(buffer, Literals.BUFFER__LANES, 1, Limits.LANES, "lanes");
    if (buffer.isSinglePort()) {
      blanking(adapter, buffer, findings);
    }
    if (buffer.getContents() != null && !buffer.getContents().isBlank()) {
      findings.fileExists(
          buffer,
          Literals.BUFFER__CONTENTS,
          "memory image",
          new QuickFix("Start with an empty buffer", () -> buffer.setContents(null)));
    }
    Rect viewport = Sizes.viewport(adapter);
    boolean sound = holdsViewport(buffer, Literals.BUFFER__WIDTH, viewport.width(), findings);
    sound &= holdsViewport(buffer, Literals.BUFFER__HEIGHT, viewport.height(), findings);
    Rect screen = Sizes.screen(adapter);
    if (screen.area() > Limits.CELLS) {
      findings.add(
          Rule.ABOVE_LIMIT,
          buffer,
          Literals.BUFFER__WIDTH,
          "the buffer is "
              + Findings.size(screen)
              + " cells, above "
              + CELL_LIMIT
              + "; make it smaller");
      return false;
    }
    return sound;
  }

  private static boolean holdsViewport(
      Buffer buffer, EAttribute side, int least, Findings findings) {
    if (buffer.eGet(side) instanceof Integer given && given < least) {
      findings.add(
          Rule.BUFFER_BELOW_VIEWPORT,
          buffer,
          side,
          "the buffer's "
              + side.getName()
              + " is "
              + given
              + " cells, less than the viewport's "
              + least
              + "; enlarge it or leave it out",
          new QuickFix("Use the viewport's " + side.getName(), () -> buffer.eUnset(side)));
      return false;
    }
    return true;
  }

  /** A single port lets drawing through only while de is low, so it must go low some time. */
  private static void blanking(Adapter adapter, Buffer buffer, Findings findings) {
    TimingSpec timing = Specs.of(adapter.getTiming());
    if (timing.hTotal() > timing.hActive()) {
      return;
    }
    String cause = "";
    if (timing.vTotal() == timing.vActive()) {
      cause = "the timing has no blanking; add a porch";
    } else if (adapter.getPanel() != null && mayNeverIdle(adapter.getPanel())) {
      cause = "this panel can send a line in every period; add a horizontal porch";
    }
    if (!cause.isEmpty()) {
      findings.add(
          Rule.NO_BLANKING,
          buffer,
          Literals.BUFFER__SINGLE_PORT,
          "with singlePort, drawing would wait for ever: " + cause + " or turn singlePort off",
          Findings.set(buffer, Literals.BUFFER__SINGLE_PORT, false));
    }
  }

  private static boolean mayNeverIdle(Panel panel) {
    return panel.isAdaptive()
        || panel.getRewriteLines() == 0
        || panel.getRatios().stream().anyMatch(ratio -> ratio.getRewriteLines() == 0);
  }
}
