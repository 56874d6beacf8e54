package org.beamstep.ide.script;

import java.util.OptionalInt;
import org.beamstep.base.Numbers;
import org.beamstep.sim.script.Token;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;

/** Colors a script by the parser's own tokens, and shows each {@code #RRGGBB} on its color. */
public final class ScriptColoring extends PresentationReconciler {
  public ScriptColoring() {
    Painter painter = new Painter();
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
  }

  /** Only the base class's damager is used: an edit damages the lines that it touches. */
  private static final class Painter extends DefaultDamagerRepairer {
    Painter() {
      super(new RuleBasedScanner());
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion region) {
      int end = region.getOffset() + region.getLength();
      presentation.setDefaultStyleRange(
          new StyleRange(region.getOffset(), region.getLength(), null, null));
      for (int at = region.getOffset(); at < end; ) {
        ScriptLine line = ScriptLine.at(fDocument, at);
        for (int i = 0; i < line.tokens().size(); i++) {
          Token token = line.tokens().get(i);
          if (line.offset() + token.start() >= at) {
            StyleRange style = style(line, i);
            style.start = line.offset() + token.start();
            style.length = token.end() - token.start();
            presentation.addStyleRange(style);
          }
        }
        at = Math.max(at, line.offset() + line.text().length()) + 1;
      }
    }
  }

  private static StyleRange style(ScriptLine line, int index) {
    Token token = line.tokens().get(index);
    String word = token.text();
    if (token.kind() != Token.Kind.WORD) {
      return themed(line.isComment(index) ? "comment" : "string", SWT.NORMAL);
    }
    if (index == 0) {
      return line.keyword().isPresent() ? themed("keyword", SWT.BOLD) : new StyleRange();
    }
    OptionalInt rgb = word.startsWith("#") ? Numbers.parseRgb(word) : OptionalInt.empty();
    if (rgb.isPresent()) {
      return swatch(rgb.getAsInt());
    }
    if (Numbers.parse(word).isPresent()) {
      return themed("number", SWT.NORMAL);
    }
    return line.slots(index).stream().anyMatch(slot -> slot.isChoice(word))
        ? themed("keyword", SWT.NORMAL)
        : new StyleRange();
  }

  private static StyleRange themed(String role, int fontStyle) {
    Color color =
        PlatformUI.getWorkbench()
            .getThemeManager()
            .getCurrentTheme()
            .getColorRegistry()
            .get("org.beamstep.ide." + role);
    return new StyleRange(0, 0, color, null, fontStyle);
  }

  private static StyleRange swatch(int rgb) {
    Color color = new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    int ink = color.getRed() * 3 + color.getGreen() * 6 + color.getBlue() > 1280 ? 0 : 255;
    return new StyleRange(0, 0, new Color(ink, ink, ink), color);
  }
}
