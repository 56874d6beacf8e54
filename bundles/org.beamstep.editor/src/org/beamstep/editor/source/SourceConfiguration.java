package org.beamstep.editor.source;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;

/** Coloring, hovers on problems, and quick fixes. */
final class SourceConfiguration extends TextSourceViewerConfiguration {
  private final FixProposals fixes;

  SourceConfiguration(IPreferenceStore preferences, FixProposals fixes) {
    super(preferences);
    this.fixes = fixes;
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    PresentationReconciler reconciler = new PresentationReconciler();
    XmlColoring coloring = new XmlColoring(viewer.getTextWidget());
    reconciler.setDamager(coloring, IDocument.DEFAULT_CONTENT_TYPE);
    reconciler.setRepairer(coloring, IDocument.DEFAULT_CONTENT_TYPE);
    return reconciler;
  }

  @Override
  public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
    QuickAssistAssistant assistant = new QuickAssistAssistant();
    assistant.setQuickAssistProcessor(fixes);
    return assistant;
  }

  /** The inherited one checks spelling, which has nothing to say about XML. */
  @Override
  public @Nullable IReconciler getReconciler(ISourceViewer viewer) {
    return null;
  }
}
