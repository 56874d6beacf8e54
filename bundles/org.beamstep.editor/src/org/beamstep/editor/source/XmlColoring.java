package org.beamstep.editor.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamstep.ui.Theme;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** Colors comments, element names and values. */
final class XmlColoring implements IPresentationDamager, IPresentationRepairer {
  /** Up to this length, every change recolors the whole text, since it may open a comment. */
  private static final int SHORT_TEXT = 100_000;

  private static final Pattern TOKEN =
      Pattern.compile("(?s)(<!--.*?(?:-->|\\z))|(\"[^\"<]*+\"|'[^'<]*+')|<[/?]?[\\w:]*+|[/?]?>");

  private final Control widget;
  private IDocument document = new Document();

  XmlColoring(Control widget) {
    this.widget = widget;
  }

  @Override
  public void setDocument(IDocument document) {
    this.document = document;
  }

  @Override
  public IRegion getDamageRegion(
      ITypedRegion partition, DocumentEvent event, boolean repartitioned) {
    if (document.getLength() <= SHORT_TEXT) {
      return partition;
    }
    DefaultDamagerRepairer lines = new DefaultDamagerRepairer(new RuleBasedScanner());
    lines.setDocument(document);
    return lines.getDamageRegion(partition, event, repartitioned);
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    Theme theme = Theme.of(widget);
    int end = damage.getOffset() + damage.getLength();
    Matcher token = TOKEN.matcher(document.get()).region(damage.getOffset(), end);
    presentation.setDefaultStyleRange(
        new StyleRange(damage.getOffset(), damage.getLength(), null, null));
    while (token.find()) {
      Color color =
          token.start(1) >= 0 ? theme.muted() : token.start(2) >= 0 ? theme.good() : theme.accent();
      presentation.addStyleRange(
          new StyleRange(token.start(), token.end() - token.start(), color, null));
    }
  }
}
