package org.beamstep.ide.script;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.templates.DocumentTemplateContext;
import org.eclipse.jface.text.templates.Template;
import org.eclipse.jface.text.templates.TemplateContextType;
import org.eclipse.jface.text.templates.TemplateProposal;

/** Replaces the word being typed by a template pattern, whose variables become fields. */
final class WordProposal extends TemplateProposal {
  private static final TemplateContextType CONTEXT =
      new TemplateContextType("org.beamstep.ide.scan");

  private final String label;
  private final @Nullable String help;

  WordProposal(IDocument document, int start, String pattern, String label, @Nullable String help) {
    super(
        new Template(label, "", CONTEXT.getId(), pattern, true),
        new DocumentTemplateContext(CONTEXT, document, start, 0),
        new Region(start, 0),
        null);
    this.label = label;
    this.help = help;
  }

  static WordProposal literal(IDocument document, int start, String word, @Nullable String help) {
    return new WordProposal(document, start, word.replace("$", "$$"), word, help);
  }

  /** The quote that a name with spaces needs does not have to be typed. */
  boolean continues(String typed) {
    int skip = label.startsWith("\"") && !typed.startsWith("\"") ? 1 : 0;
    return label.regionMatches(true, skip, typed, 0, typed.length());
  }

  @Override
  public boolean validate(IDocument document, int offset, @Nullable DocumentEvent event) {
    try {
      int start = getReplaceOffset();
      return offset >= start && continues(document.get(start, offset - start));
    } catch (BadLocationException e) {
      return false;
    }
  }

  @Override
  public String getDisplayString() {
    return label;
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return help;
  }
}
