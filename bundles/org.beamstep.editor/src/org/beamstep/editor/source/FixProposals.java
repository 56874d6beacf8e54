package org.beamstep.editor.source;

import java.util.ArrayList;
import java.util.List;
import org.beamstep.editor.document.Analyzer;
import org.beamstep.editor.document.DisplayDocument;
import org.beamstep.model.validation.Finding;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;

/** Offers the validator's quick fixes for the caret's line. */
final class FixProposals implements IQuickAssistProcessor {
  private final DisplayDocument document;
  private final Analyzer analyzer;

  FixProposals(DisplayDocument document, Analyzer analyzer) {
    this.document = document;
    this.analyzer = analyzer;
  }

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    List<ICompletionProposal> proposals = new ArrayList<>();
    analyzer
        .current()
        .ifPresent(
            analysis -> {
              for (Finding finding : analysis.parsed().findings()) {
                if (finding.place().line() == lineOf(context.getOffset())) {
                  finding
                      .fixes()
                      .forEach(
                          fix ->
                              proposals.add(
                                  new Proposal(
                                      fix.label(),
                                      finding.message(),
                                      () -> document.fix(analysis, finding, fix))));
                }
              }
            });
    return proposals.toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return analyzer.current().stream()
        .flatMap(analysis -> analysis.parsed().findings().stream())
        .anyMatch(
            finding ->
                finding.message().equals(annotation.getText()) && !finding.fixes().isEmpty());
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  private int lineOf(int offset) {
    try {
      return document.text().getLineOfOffset(offset) + 1;
    } catch (BadLocationException e) {
      return 0;
    }
  }

  private record Proposal(String label, String problem, Runnable fix)
      implements ICompletionProposal {
    @Override
    public void apply(IDocument text) {
      fix.run();
    }

    @Override
    public String getDisplayString() {
      return label;
    }

    @Override
    public String getAdditionalProposalInfo() {
      return problem;
    }

    @Override
    public @Nullable Point getSelection(IDocument text) {
      return null;
    }

    @Override
    public @Nullable Image getImage() {
      return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
      return null;
    }
  }
}
